import { DOM_LIBRARIES, NATIVE_LIBRARIES } from '../libraries.mjs';
import { fromBench } from '../paths.mjs';
import { kilobytes, printTable, ratio } from '../report.mjs';
import { sizeOf } from '../size.mjs';

async function bytesOf({ name, exports }, platform) {
  const { bytes } = await sizeOf({ names: exports, from: name, platform, folder: fromBench() });
  return bytes;
}

async function compare(title, libraries, platforms) {
  const rows = libraries.map(({ name }) => ({ Library: name }));
  for (const [label, platform] of Object.entries(platforms)) {
    const sizes = await Promise.all(libraries.map((library) => bytesOf(library, platform)));
    sizes.forEach((bytes, index) => {
      rows[index][label] = kilobytes(bytes, 2);
      rows[index][`Ours ÷ this, ${label}`] = ratio(sizes[0], bytes);
    });
  }
  printTable(`${title}: \`toast\` and its host, minified and gzipped`, rows);
}

export async function measureSize() {
  await compare('React Native', NATIVE_LIBRARIES, { iOS: 'ios', Android: 'android' });
  const [ours, ...peers] = DOM_LIBRARIES;
  await compare('DOM', [ours, { ...ours, name: `${ours.name}/lazy` }, ...peers], { web: 'web' });
}
