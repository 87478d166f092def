// Checks the source, the playground, and each drop-in's sample app against both packages.
import { globSync } from 'node:fs';
import { root } from './project.mjs';
import { run } from './run.mjs';

const samples = globSync('tests/types/*/tsconfig.{real,melba}.json', { cwd: root });

for (const project of ['.', 'tsconfig.web.json', 'example', ...samples])
  run('tsc', ['-p', project]);
