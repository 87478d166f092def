import { statSync } from 'node:fs';
import path from 'node:path';
import { readJson } from '../../scripts/project.mjs';
import { exportNativeApp } from '../build/apps.mjs';
import { NATIVE_LIBRARIES, NO_LIBRARY } from '../libraries.mjs';
import { kilobytes, printTable, ratio } from '../report.mjs';

async function bytecodeOf(library) {
  const folder = await exportNativeApp(library, 'android');
  const { bundle } = readJson(path.join(folder, 'metadata.json')).fileMetadata.android;
  if (!bundle.endsWith('.hbc')) throw new Error(`${bundle} is not Hermes bytecode.`);
  return statSync(path.join(folder, bundle)).size;
}

export async function measureBytecode() {
  const blank = await bytecodeOf(NO_LIBRARY);
  const added = [];
  for (const library of NATIVE_LIBRARIES) added.push((await bytecodeOf(library)) - blank);

  printTable(
    `Hermes bytecode added to a blank Android app of ${kilobytes(blank)}, required peers included`,
    NATIVE_LIBRARIES.map(({ name }, index) => ({
      Library: name,
      Added: kilobytes(added[index]),
      'Ours ÷ this': ratio(added[0], added[index]),
    })),
  );
}
