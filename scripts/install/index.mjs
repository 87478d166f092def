// Installs the library into new apps outside the checkout, the way its users do.
//   npm run test:install                 every app, from every origin
//   npm run test:install -- expo         one app: a folder in ./apps
//   npm run test:install -- expo git     one app from one origin
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from '../pack.mjs';
import { fromRoot, root } from '../project.mjs';
import { run } from '../run.mjs';

const APPS = fromRoot('scripts/install/apps');

const ORIGINS = {
  pack,
  // This one installs the last commit, not the work tree.
  git: () => `git+${pathToFileURL(root)}`,
};

const appNames = readdirSync(APPS);
const originNames = Object.keys(ORIGINS);
const asked = process.argv.slice(2);

const known = [...appNames, ...originNames];
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`"${unknown}" is not one of: ${known.join(', ')}.`);
  process.exit(1);
}

function chosen(names) {
  const picked = names.filter((name) => asked.includes(name));
  return picked.length > 0 ? picked : names;
}

/** An app is a folder of files to copy, with a check.mjs that exports `dependencies` and `check`. */
async function tryApp(name, origin) {
  const template = path.join(APPS, name);
  const { dependencies, check } = await import(pathToFileURL(path.join(template, 'check.mjs')));
  const app = mkdtempSync(path.join(tmpdir(), `melba-${name}-${origin}-`));
  console.log(`${name} from ${origin}, in ${app} (kept if it fails)`);

  cpSync(template, app, { recursive: true });
  run('npm', ['install', ...dependencies, ORIGINS[origin](app)], { cwd: app, quiet: true });
  await check(app);

  rmSync(app, { recursive: true });
  console.log(`${name} from ${origin}: passed`);
}

for (const name of chosen(appNames)) {
  for (const origin of chosen(originNames)) await tryApp(name, origin);
}
