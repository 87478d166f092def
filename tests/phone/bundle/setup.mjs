// Bundles the packed library for both platforms, once for each mode that the chosen tests run in.
//   PHONE_APP   an app that has the library installed; by default, one on this checkout's packages
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  globSync,
  readFileSync,
  realpathSync,
  rmSync,
  utimesSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { pack, unpack } from '../../../scripts/pack.mjs';
import { fromRoot, manifest, root, writeJson, writeText } from '../../../scripts/project.mjs';
import { missingIn } from './packages.mjs';

const filesIn = (folder, ...patterns) =>
  globSync(patterns, { cwd: folder }).map((file) => path.join(folder, file));

const libraryIn = (app) => path.join(app, 'node_modules', manifest.name);
const builtFilesIn = (app) => filesIn(libraryIn(app), 'dist/**/*.js', 'package.json');

/** What decides the bundles: a given app's own copy of the library, or else this checkout. */
function inputsOf(givenApp) {
  const library = givenApp
    ? builtFilesIn(givenApp)
    : filesIn(root, 'src/**/*.*', 'package{,-lock}.json', '*.config.*');
  return [...library, ...filesIn(root, 'tests/phone/bundle/*')];
}

function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files.toSorted()) {
    hash.update(path.basename(file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function installLibrary(app) {
  writeJson(path.join(app, 'package.json'), { name: 'phone', private: true });
  unpack(pack(app), libraryIn(app));
}

/** Every file in a tarball has the same date, and Metro knows a change only by its date. */
function markAsChanged(app) {
  const now = new Date();
  for (const file of builtFilesIn(app)) utimesSync(file, now, now);
}

async function bundle(app, folder, mode) {
  markAsChanged(app);
  cpSync(fromRoot('tests/phone/bundle/app.js'), path.join(app, 'phone.js'));
  cpSync(fromRoot('tests/phone/bundle/icon.png'), path.join(app, 'icon.png'));
  const script = fromRoot('tests/phone/bundle/metro.mjs');
  // Under NODE_ENV=test, which Vitest sets, Babel would compile for Jest.
  const env = { ...process.env, NODE_ENV: mode };
  const output = path.join(folder, mode);
  await Promise.all(
    ['ios', 'android'].map((platform) =>
      promisify(execFile)(process.execPath, [script, app, platform, output], { env }),
    ),
  );
}

async function prepare(mode) {
  // Metro knows files by their real paths, and macOS reaches its temporary folder through a link.
  const givenApp = process.env.PHONE_APP && realpathSync(process.env.PHONE_APP);
  const app = givenApp || fromRoot('.cache/phone');
  const folder = path.join(app, 'bundles');
  const stamp = path.join(folder, fingerprint(inputsOf(givenApp)));
  if (!existsSync(stamp)) {
    rmSync(folder, { recursive: true, force: true });
    if (!givenApp) installLibrary(app);
    writeText(stamp, '');
  }
  if (!existsSync(`${stamp}-${mode}`)) {
    await bundle(app, folder, mode);
    writeText(`${stamp}-${mode}`, '');
  }
  const versionOf = (name) => createRequire(stamp)(`${name}/package.json`).version;
  const versions = {
    reactNative: versionOf('react-native'),
    screens: versionOf('react-native-screens'),
  };
  return { folder, versions, missing: missingIn(path.join(givenApp || root, 'node_modules')) };
}

export default async function setup(project) {
  const { mode = 'development' } = project.getProvidedContext().phone;
  // Vitest sets up its projects in turn, and the first in each mode does the work.
  const prepared = (globalThis[Symbol.for(`phone bundles for ${mode}`)] ??= prepare(mode));
  project.provide('bundles', await prepared);
}
