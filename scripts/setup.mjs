// Installs the dev dependencies when they are missing or differ from the lockfile.
// It runs before anything is installed, so it keeps to Node 20 and its built-in modules.
import { existsSync } from 'node:fs';
import { fromRoot, readJson } from './project.mjs';
import { run } from './run.mjs';

const INSTALLED = fromRoot('node_modules/.package-lock.json');

function matchesLockfile() {
  if (!existsSync(INSTALLED)) return false;
  const installed = readJson(INSTALLED).packages;
  return Object.entries(readJson(fromRoot('package-lock.json')).packages).every(
    ([folder, { version, optional }]) =>
      folder === '' || (installed[folder] ? installed[folder].version === version : optional),
  );
}

const hasPinnedNode = () =>
  ['node', 'node.exe'].some((name) => existsSync(fromRoot('node_modules/node/bin', name)));

// Scripts stay off, or `prepare` would build a package that the playground does not need.
const install = () =>
  run('npm', ['install', '--no-save', '--include=dev', '--ignore-scripts', '--loglevel=error']);

if (!matchesLockfile()) {
  console.log('Installing the dev dependencies…');
  install();
}

if (!hasPinnedNode()) {
  // The `node` package gets its binary in an install script. npm scripts run under it from here on.
  run('npm', ['rebuild', 'node', '--ignore-scripts=false', '--loglevel=error']);
  // Under an older Node, npm leaves out the optional native bindings that ask for a newer one.
  install();
}
