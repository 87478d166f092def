// Each function builds the small app on one library, and returns the folder that holds the result.
import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { EXPO_OFFLINE } from '../../scripts/expo.mjs';
import { run } from '../../scripts/run.mjs';
import { isOurs } from '../libraries.mjs';
import { adapterFile, fromBench, fromCache, OUR_PACKAGE } from '../paths.mjs';
import { progress } from '../report.mjs';
import { bundle } from './bundle.mjs';
import { makeIfStale } from './cache.mjs';

/** This one is too quick to be worth caching. */
export async function buildDomApp(library) {
  const folder = fromCache('apps', `${library.adapter}-dom`);
  await bundle({
    entryPoints: [fromBench('apps/dom.jsx')],
    alias: { adapter: adapterFile(library) },
    outfile: path.join(folder, 'app.js'),
  });
  copyFileSync(fromBench('apps/dom.html'), path.join(folder, 'index.html'));
  return folder;
}

/** A variant has a `name`, and may add a file of `others` to import or `flags` for the export. */
export async function exportNativeApp(library, platform, variant = { name: 'plain' }) {
  const { name, others, flags = [] } = variant;
  const folder = fromCache('apps', `${library.adapter}-${platform}-${name}`);
  const inputs = [
    import.meta.filename,
    fromBench('package-lock.json'),
    fromBench('metro.config.js'),
    fromBench('apps/native.jsx'),
    adapterFile(library),
    ...(others ? [others] : []),
    ...(isOurs(library) ? [OUR_PACKAGE] : []),
  ];
  await makeIfStale(folder, inputs, () => {
    progress(`Exporting ${library.name} for ${platform} (${name})`);
    const expo = fromBench('node_modules/.bin/expo');
    run(expo, ['export', '--platform', platform, '--output-dir', folder, ...flags], {
      cwd: fromBench(),
      env: { ...EXPO_OFFLINE, BENCH_ADAPTER: adapterFile(library), BENCH_OTHERS: others },
      quiet: true,
    });
  });
  return folder;
}

export const exportWebApp = (library) => exportNativeApp(library, 'web');
