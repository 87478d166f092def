// What a test on the phone can import. Each name gives the copy that is inside the bundle.
import { existsSync } from 'node:fs';
import path from 'node:path';

const LIBRARY = [
  '',
  '/auto',
  '/compat/bread',
  '/compat/sonner-native',
  '/compat/toast-message',
  '/countdown',
  '/inbox',
  '/island',
  '/modals',
  '/notify',
  '/testing',
];

export const PEERS = [
  'react-native-gesture-handler',
  'react-native-safe-area-context',
  'react-native-screens',
];

/** Its overlay behaves differently in each. They are installed as `react-native-screens-4.18`. */
export const OLDER_SCREENS = ['4.18', '4.20'];

/** Installed for react-native-bread alone, but Gesture Handler loads them if it can. */
export const NEVER_INSTALLED = ['react-native-reanimated', 'react-native-worklets'];

const MODAL = ['react-native-modal'];
const NAVIGATION = [
  '@react-navigation/bottom-tabs',
  '@react-navigation/native',
  '@react-navigation/native-stack',
];

/** An app given as PHONE_APP may lack these, and their tests are then skipped. */
export const missingIn = (nodeModules) =>
  [...MODAL, ...NAVIGATION].filter((name) => !existsSync(path.join(nodeModules, name)));

export const ALWAYS = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-native',
  ...MODAL,
  ...LIBRARY.map((subpath) => `react-native-melba${subpath}`),
];

export const WITH_PEERS = [...PEERS, ...NAVIGATION, 'react-native-melba/gesture-handler'];
