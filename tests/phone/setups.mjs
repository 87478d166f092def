// Which test files run on which phone. Each set-up is a Vitest project on both platforms.
import assert from 'node:assert/strict';
import { existsSync, globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, root } from '../../scripts/project.mjs';
import { PEERS } from './bundle/packages.mjs';

const EVERY_FILE = 'tests/**/*.phone.test.jsx';

/** Vitest would pass over a file that has been renamed, so a list is checked. */
function listed(...names) {
  const files = names.map((name) => `tests/${name}.phone.test.jsx`);
  for (const file of files) {
    assert(existsSync(fromRoot(file)), `${file} is listed in tests/phone/setups.mjs, but is gone.`);
  }
  return files;
}

const MAIN_JOB = listed('toast/native/main-job');
const TOUCH = listed('toast/native/row/touch', 'toast/native/row/holds');
const IN_PRODUCTION = [...MAIN_JOB, ...TOUCH, ...listed('modals/modals', 'toast/native/start-up')];

/** A test can tell which peers it has only through these: the exports of `#phone`, and packages. */
const SIGNS_OF_PEERS = [
  ...['hasPeers', 'peers', 'knowsInsets', 'TOP_INSET', 'exactlyOn', 'placeOf', 'SCREENS_VERSIONS'],
  ...[...PEERS, '@react-navigation', 'melba/gesture-handler'],
];

/** A file's text, and that of the helpers that it imports by a relative path. */
function textsOf(file, seen = new Set()) {
  if (seen.has(file)) return [];
  seen.add(file);
  const text = readFileSync(file, 'utf8');
  const helpers = [...text.matchAll(/from '(\.[^']*)'/g)].flatMap(([, name]) =>
    globSync(`${path.resolve(file, '..', name)}{,.*}`),
  );
  return [text, ...helpers.flatMap((helper) => textsOf(helper, seen))];
}

const mentionsPeers = (file) =>
  textsOf(fromRoot(file)).some((text) => SIGNS_OF_PEERS.some((sign) => text.includes(sign)));

const DEPEND_ON_PEERS = globSync(EVERY_FILE, { cwd: root })
  .filter(mentionsPeers)
  .map((file) => file.replaceAll(path.sep, '/'));

export const SETUPS = [
  { name: 'peers present', include: [EVERY_FILE], peers: 'present' },
  { name: 'peers absent', include: [...MAIN_JOB, ...DEPEND_ON_PEERS], peers: 'absent' },
  { name: 'peers unlinked', include: [...MAIN_JOB, ...DEPEND_ON_PEERS], peers: 'unlinked' },
  { name: 'legacy', include: TOUCH, peers: 'present', architecture: 'legacy' },
  { name: 'production', include: IN_PRODUCTION, peers: 'present', mode: 'production' },
  { name: 'production, no peers', include: IN_PRODUCTION, peers: 'absent', mode: 'production' },
];
