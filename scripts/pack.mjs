import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { manifest } from './project.mjs';
import { run } from './run.mjs';

/** Builds and packs the library into an existing folder, and returns the tarball's path. */
export function pack(folder) {
  run('npm', ['pack', '--ignore-scripts=false', '--pack-destination', folder], { quiet: true });
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** Lays the tarball out as an installed package, in place of what the folder held. */
export function unpack(tarball, folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  run('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: folder });
}
