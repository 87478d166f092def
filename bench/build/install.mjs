import { mkdirSync, rmSync } from 'node:fs';
import { pack } from '../../scripts/pack.mjs';
import { run } from '../../scripts/run.mjs';
import { fromBench, fromCache, OUR_PACKAGE } from '../paths.mjs';
import { progress } from '../report.mjs';
import { makeIfStale } from './cache.mjs';

export async function installPeers() {
  const inputs = [fromBench('package.json'), fromBench('package-lock.json')];
  await makeIfStale(fromBench('node_modules'), inputs, () => {
    progress('Installing the peers');
    run('npm', ['ci', '--ignore-scripts', '--no-audit'], { cwd: fromBench(), quiet: true });
  });
}

/** Puts the packed library beside the peers, so that what is measured is what ships. */
export function installOurs() {
  progress('Packing the library');
  mkdirSync(fromCache(), { recursive: true });
  const tarball = pack(fromCache());
  rmSync(OUR_PACKAGE, { recursive: true, force: true });
  mkdirSync(OUR_PACKAGE);
  // npm gives every packed file one fixed date. Without -m, Metro would miss an edit of equal length.
  run('tar', ['-xzmf', tarball, '--strip-components=1'], { cwd: OUR_PACKAGE });
}
