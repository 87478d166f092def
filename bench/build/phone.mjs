import { writeText } from '../../scripts/project.mjs';
import { PEERS } from '../../tests/phone/bundle/packages.mjs';
import { fromBench, fromCache, OUR_PACKAGE } from '../paths.mjs';
import { progress } from '../report.mjs';
import { makeIfStale } from './cache.mjs';

const resolveWithoutPeers = (context, name, platform) =>
  context.resolveRequest(context, PEERS.includes(name) ? 'not-installed' : name, platform);

/** Makes a production bundle for iOS, as an app with no optional peer would, and returns its path. */
export async function bundlePhoneApp() {
  const entry = fromBench('apps/phone.jsx');
  const file = fromCache('phone.js');
  const inputs = [import.meta.filename, fromBench('package-lock.json'), entry, OUR_PACKAGE];
  await makeIfStale(file, inputs, async () => {
    progress('Bundling for the phone');
    // Imported before the bench has installed its packages, these would be the repository's copies,
    // whose polyfills lie outside the watched folder.
    const { getDefaultConfig, mergeConfig } = await import('@react-native/metro-config');
    const { default: Metro } = await import('metro');
    const config = mergeConfig(getDefaultConfig(fromBench()), {
      watchFolders: [fromBench()],
      resolver: { resolveRequest: resolveWithoutPeers, useWatchman: false },
      reporter: { update() {} },
    });
    const options = { entry, platform: 'ios', dev: false, minify: false };
    writeText(file, (await Metro.runBuild(config, options)).code);
  });
  return file;
}
