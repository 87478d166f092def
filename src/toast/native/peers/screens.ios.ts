import type * as Screens from 'react-native-screens';

export let screens: Partial<typeof Screens> | undefined;

try {
  screens = require('react-native-screens') as typeof Screens;
} catch {
  // It is optional.
}
