// What a test on the phone can import. Each name gives the copy that is inside the bundle.
const LIBRARY = [
  '',
  '/auto',
  '/compat/bread',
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

export const ALWAYS = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-native',
  ...LIBRARY.map((subpath) => `react-native-melba${subpath}`),
];

export const WITH_PEERS = [...PEERS, 'react-native-melba/gesture-handler'];
