import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { writeText } from '../../scripts/project.mjs';
import { fromCache } from '../paths.mjs';

function filesOf(input) {
  if (!statSync(input).isDirectory()) return [input];
  return readdirSync(input)
    .sort()
    .flatMap((name) => filesOf(path.join(input, name)));
}

function fingerprint(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesOf)) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/** Calls `make` unless `output` was made from these very files and folders. */
export async function makeIfStale(output, inputs, make) {
  const stamp = fromCache('stamps', path.basename(output));
  const current = fingerprint(inputs);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
  // The stamp goes first, so that an interrupted build is not taken for a whole one.
  rmSync(stamp, { force: true });
  rmSync(output, { recursive: true, force: true });
  await make();
  writeText(stamp, current);
}
