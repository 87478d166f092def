// React Native is left out, for speed. So this counts the Babel helpers and strings that a real
// app already has, and comes out above the figure in docs/performance.md.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { fromRoot, manifest, writeText } from '../../scripts/project.mjs';
import { run } from '../../scripts/run.mjs';

const require = createRequire(import.meta.url);
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const { app } = inject('installed');

const HERMESC = {
  linux: 'linux64-bin/hermesc',
  darwin: 'osx-bin/hermesc',
  win32: 'win64-bin/hermesc.exe',
}[process.platform];

const isPeer = (specifier) =>
  Object.keys(manifest.peerDependencies).includes(specifier.split('/')[0]);

const config = mergeConfig(getDefaultConfig(app), {
  watchFolders: [app, fromRoot('node_modules')],
  resolver: {
    useWatchman: false,
    resolveRequest: (context, specifier, platform) =>
      isPeer(specifier) ? { type: 'empty' } : context.resolveRequest(context, specifier, platform),
  },
  serializer: { getModulesRunBeforeMainModule: () => [] },
  reporter: { update() {} },
  maxWorkers: 1,
});

async function bytecodeOf(name, source) {
  const [entry, bundle, bytecode] = ['js', 'bundle', 'hbc'].map((extension) =>
    path.join(app, 'bytecode', `${name}.${extension}`),
  );
  writeText(entry, source);
  const options = { entry, platform: 'android', dev: false, minify: false };
  writeText(bundle, (await Metro.runBuild(config, options)).code);
  const hermesc = fromRoot('node_modules/hermes-compiler/hermesc', HERMESC);
  run(hermesc, ['-emit-binary', '-O', '-w', '-out', bytecode, bundle], { quiet: true });
  return statSync(bytecode).size;
}

// Just above today's size, so that growth is a decision.
test('the main entry alone stays within 171,000 bytes of Hermes bytecode', async () => {
  const blank = await bytecodeOf('blank', '');
  const withLibrary = await bytecodeOf('library', `export * from '${manifest.name}';`);
  expect(withLibrary - blank).toBeLessThanOrEqual(171_000);
});
