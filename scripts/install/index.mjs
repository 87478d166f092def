// Installs the library into new apps outside the checkout, the way its users do.
//   npm run test:install                 every app, from each of its origins
//   npm run test:install -- expo         one app: a name in ./apps.mjs
//   npm run test:install -- expo git     one app from one origin
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from '../pack.mjs';
import { fromRoot, root } from '../project.mjs';
import { run } from '../run.mjs';
import { apps } from './apps.mjs';

const ORIGINS = {
  pack,
  // This one installs the last commit, not the work tree.
  git: () => `git+${pathToFileURL(root)}`,
};

const asked = process.argv.slice(2);

function stop(message) {
  console.error(message);
  process.exit(1);
}

function chosen(table) {
  const names = Object.keys(table);
  const picked = names.filter((name) => asked.includes(name));
  return picked.length > 0 ? picked : names;
}

async function tryApp(name, origin) {
  const { template, dependencies, check } = apps[name];
  const start = Date.now();
  const app = mkdtempSync(path.join(tmpdir(), `melba-${name}-${origin}-`));
  console.log(`${name} from ${origin}, in ${app} (kept if it fails)`);

  cpSync(fromRoot('scripts/install/templates', template), app, { recursive: true });
  const packages = [...dependencies, ORIGINS[origin](app)];
  run('npm', ['install', '--no-audit', ...packages], { cwd: app, quiet: true });
  await check(app);

  rmSync(app, { recursive: true });
  console.log(`${name} from ${origin}: passed in ${Math.round((Date.now() - start) / 1000)} s`);
}

const known = Object.keys({ ...apps, ...ORIGINS });
const unknown = asked.find((name) => !known.includes(name));
if (unknown) stop(`"${unknown}" is not one of: ${known.join(', ')}.`);

const runs = chosen(apps).flatMap((name) =>
  chosen(ORIGINS)
    .filter((origin) => apps[name].origins.includes(origin))
    .map((origin) => [name, origin]),
);
if (runs.length === 0) stop('None of these apps installs from that origin.');

for (const [name, origin] of runs) await tryApp(name, origin);
