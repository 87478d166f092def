// Expo apps that style the card with NativeWind or Uniwind, each set up as its own guide says.
import { cpSync } from 'node:fs';
import path from 'node:path';
import { readJson } from '../project.mjs';
import { EXPO_OFFLINE } from '../expo.mjs';
import { inBrowser, pinned, runBin } from './steps.mjs';
import { expectNativeWindInBrowser, expectUniwindInBrowser } from './tailwind-browser.mjs';
import { expectClassesOnPhone } from './tailwind-phone.mjs';

const EXPO = pinned('expo', 'react', 'react-dom', 'react-native', 'react-native-web');
const OLDEST_EXPO = [
  'expo@52.0.49',
  'expo-asset@11.0.5',
  '@expo/metro-runtime@4.0.1',
  'react@18.3.1',
  'react-dom@18.3.1',
  'react-native@0.76.9',
  'react-native-web@0.19.13',
];

function bundleFor(app, platform) {
  const bundle = path.join(app, `${platform}.bundle`);
  const options = ['--entry-file=phone.jsx', `--platform=${platform}`, `--bundle-output=${bundle}`];
  runBin(app, 'expo', ['export:embed', '--dev=true', ...options], EXPO_OFFLINE);
  return bundle;
}

/** `setup` is the folder of the template that holds the tool's configuration. */
const tailwindApp = (setup, expectInBrowser, dependencies) => ({
  template: 'tailwind',
  dependencies,
  origins: ['pack'],
  async check(app) {
    cpSync(path.join(app, setup), app, { recursive: true });
    const reactNative = readJson(path.join(app, 'node_modules/react-native/package.json')).version;
    for (const platform of ['ios', 'android']) {
      expectClassesOnPhone({ bundle: bundleFor(app, platform), platform, reactNative });
    }

    runBin(app, 'expo', ['export', '--platform', 'web'], EXPO_OFFLINE);
    await inBrowser(path.join(app, 'dist'), expectInBrowser);
  },
});

const NATIVEWIND = ['nativewind@4.2.7', 'tailwindcss@3.4.19'];

export const tailwindApps = {
  nativewind: tailwindApp('nativewind', expectNativeWindInBrowser, [
    ...EXPO,
    ...NATIVEWIND,
    ...pinned('react-native-reanimated', 'react-native-safe-area-context', 'react-native-worklets'),
  ]),
  'nativewind-oldest': tailwindApp('nativewind', expectNativeWindInBrowser, [
    ...OLDEST_EXPO,
    ...NATIVEWIND,
    'react-native-reanimated@3.16.7',
    'react-native-safe-area-context@4.12.0',
  ]),
  uniwind: tailwindApp('uniwind', expectUniwindInBrowser, [
    ...EXPO,
    'uniwind@1.14.1',
    'tailwindcss@4.3.5',
  ]),
};
