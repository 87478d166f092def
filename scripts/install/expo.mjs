// A blank Expo app with none of the optional peers.
import { globSync } from 'node:fs';
import path from 'node:path';
import { EXPO_OFFLINE } from '../expo.mjs';
import {
  expectAbsent,
  expectBuild,
  expectToastInBrowser,
  NATIVE_PEERS,
  pinned,
  runBin,
} from './steps.mjs';

export const mapFor = (app, platform) =>
  globSync(path.join(app, 'dist/_expo/static/js', platform, '*.map'))[0];

export const expoApp = {
  template: 'expo',
  dependencies: pinned('expo', 'react', 'react-dom', 'react-native', 'react-native-web'),
  origins: ['pack', 'git'],
  async check(app) {
    expectAbsent(app, NATIVE_PEERS);

    runBin(app, 'expo', ['export', '--platform', 'all', '--source-maps'], EXPO_OFFLINE);
    expectBuild(mapFor(app, 'ios'), 'native esm');
    expectBuild(mapFor(app, 'android'), 'native esm');
    expectBuild(mapFor(app, 'web'), 'web esm');

    await expectToastInBrowser(path.join(app, 'dist'));
  },
};
