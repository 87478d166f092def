import { statSync } from 'node:fs';
import path from 'node:path';
import { readJson } from '../../scripts/project.mjs';
import { exportNativeApp } from '../build/apps.mjs';
import { NATIVE_LIBRARIES, NO_LIBRARY } from '../libraries.mjs';
import { fromBench } from '../paths.mjs';
import { kilobytes, printTable } from '../report.mjs';

const VARIANTS = {
  Added: { name: 'plain' },
  'If it has Reanimated, Gesture Handler and SVG': {
    name: 'peers',
    others: fromBench('apps/animationPeers.js'),
  },
  // Hermes then moves its table of source lines out of the bytecode.
  'Exported with source maps': { name: 'maps', flags: ['--source-maps'] },
};

async function bytecodeOf(library, variant) {
  const folder = await exportNativeApp(library, 'android', variant);
  const { bundle } = readJson(path.join(folder, 'metadata.json')).fileMetadata.android;
  if (!bundle.endsWith('.hbc')) throw new Error(`${bundle} is not Hermes bytecode.`);
  return statSync(path.join(folder, bundle)).size;
}

export async function measureBytecode() {
  const rows = NATIVE_LIBRARIES.map(({ name }) => ({ Library: name }));
  for (const [heading, variant] of Object.entries(VARIANTS)) {
    const blank = await bytecodeOf(NO_LIBRARY, variant);
    for (const [index, library] of NATIVE_LIBRARIES.entries()) {
      rows[index][heading] = kilobytes((await bytecodeOf(library, variant)) - blank);
    }
  }
  printTable('Hermes bytecode added to an Android app, required peers included', rows);
}
