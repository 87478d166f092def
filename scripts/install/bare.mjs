// Bare React Native apps: the oldest and the newest, with and without the optional peers, and 0.81.
import assert from 'node:assert/strict';
import path from 'node:path';
import { entryNames, isWebOnly, manifest, subpathOf, writeText } from '../project.mjs';
import { run } from '../run.mjs';
import { expectNoShift } from './shift.mjs';
import { libraryFiles } from './source-map.mjs';
import { expectAbsent, expectBuild, NATIVE_PEERS, pinned, runBin } from './steps.mjs';
import { middle, newest, oldest } from './versions.mjs';

const NEEDS_A_PEER = ['gesture-handler'];

const nativeEntries = (hasPeers) =>
  entryNames()
    .filter((name) => !isWebOnly(name))
    .filter((name) => hasPeers || !NEEDS_A_PEER.includes(name));

function writeImports(app, entries) {
  const lines = entries.map(
    (name) => `import '${path.posix.join(manifest.name, subpathOf(name))}';\n`,
  );
  writeText(path.join(app, 'entries.js'), lines.join(''));
}

/** Builds a release bundle, unminified so that it can be read, and returns its path. */
function bundleFor(app, platform) {
  const bundle = path.join(app, `${platform}.bundle`);
  runBin(app, 'react-native', [
    'bundle',
    '--entry-file=index.js',
    `--platform=${platform}`,
    '--dev=false',
    '--minify=false',
    `--bundle-output=${bundle}`,
    `--sourcemap-output=${bundle}.map`,
  ]);
  return bundle;
}

function expectEntries(bundle, entries, format) {
  const bundled = libraryFiles(`${bundle}.map`);
  const missing = entries
    .map((name) => `dist/${format}/${name}.native.${format === 'esm' ? 'mjs' : 'js'}`)
    .filter((file) => !bundled.includes(file));
  assert.deepEqual(missing, [], `Entries are missing from ${bundle}.`);
}

const bareApp = (
  { dependencies, peers, jestPreset, format, shiftsImports },
  { hasPeers, runsOnPhone },
) => ({
  template: 'bare',
  dependencies: [
    ...pinned('@babel/core'),
    '@babel/runtime@7.29.20',
    ...dependencies,
    ...(hasPeers ? peers : []),
    ...(runsOnPhone ? pinned('react-native-modal') : []),
  ],
  origins: ['pack'],
  check(app) {
    if (!hasPeers) expectAbsent(app, NATIVE_PEERS);
    const entries = nativeEntries(hasPeers);
    writeImports(app, entries);

    for (const platform of ['ios', 'android']) {
      const bundle = bundleFor(app, platform);
      expectBuild(`${bundle}.map`, `native ${format}`);
      expectEntries(bundle, entries, format);
      if (shiftsImports && !hasPeers) expectNoShift(bundle);
    }

    // With a cold cache, the test also waits for Babel to compile React Native.
    runBin(app, 'jest', [`--preset=${jestPreset}`, '--testTimeout=120000']);

    if (runsOnPhone) run('npm', ['run', 'test:phone'], { env: { PHONE_APP: app }, quiet: true });
  },
});

export const bareApps = {
  oldest: bareApp(oldest, { hasPeers: false }),
  // The phone hides the peers for itself, and `npm test` runs it on the newest.
  'oldest-peers': bareApp(oldest, { hasPeers: true, runsOnPhone: true }),
  'middle-peers': bareApp(middle, { hasPeers: true, runsOnPhone: true }),
  newest: bareApp(newest, { hasPeers: false }),
  'newest-peers': bareApp(newest, { hasPeers: true }),
};
