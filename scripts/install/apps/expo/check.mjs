// A blank Expo app with none of the optional peers.
import assert from 'node:assert/strict';
import { globSync } from 'node:fs';
import path from 'node:path';
import { EXPO_OFFLINE } from '../../../expo.mjs';
import { readJson } from '../../../project.mjs';
import { run } from '../../../run.mjs';
import { expectAbsent, expectToastInBrowser, pinned } from '../../steps.mjs';

export const dependencies = pinned(
  'expo',
  'react',
  'react-dom',
  'react-native',
  'react-native-web',
);

function expectBuild(app, platform, format) {
  const [map] = globSync(path.join(app, 'dist/_expo/static/js', platform, '*.map'));
  const formats = readJson(map).sources.flatMap(
    (source) => source.match(/react-native-melba\/dist\/(\w+)/)?.[1] ?? [],
  );
  assert.deepEqual([...new Set(formats)], [format], `The build in the ${platform} bundle`);
}

export async function check(app) {
  expectAbsent(app, [
    'react-native-gesture-handler',
    'react-native-safe-area-context',
    'react-native-screens',
  ]);

  run(path.join(app, 'node_modules/.bin/expo'), ['export', '--platform', 'all', '--source-maps'], {
    cwd: app,
    env: EXPO_OFFLINE,
    quiet: true,
  });
  expectBuild(app, 'ios', 'native');
  expectBuild(app, 'android', 'native');
  expectBuild(app, 'web', 'esm');

  await expectToastInBrowser(path.join(app, 'dist'));
}
