import os from 'node:os';
import { manifest, readJson } from '../scripts/project.mjs';
import { withBrowser } from './browser/session.mjs';
import { fromBench } from './paths.mjs';
import { number } from './report.mjs';

const withVersion = (name) =>
  `${name} ${readJson(fromBench('node_modules', name, 'package.json')).version}`;

/** Prints what a reader needs in order to repeat the figures. */
export async function printConditions({ rounds }) {
  const chromium = await withBrowser((browser) => browser.version());
  const packages = [
    manifest.name,
    ...Object.keys(readJson(fromBench('package.json')).dependencies),
  ];
  const memory = `${number(os.totalmem() / 2 ** 30)} GiB`;
  console.log(`### Conditions

- Hardware: ${os.cpus()[0]?.model}, ${os.availableParallelism()} cores, ${memory}, ${os.type()} ${os.machine()}
- Runtimes: Node ${process.versions.node}, headless Chromium ${chromium}
- Packages: ${packages.map(withVersion).join(', ')}
- Rounds: ${rounds}; times are medians, and a kB is 1,000 bytes`);
}
