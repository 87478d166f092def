import type * as SafeArea from 'react-native-safe-area-context';

export let safeArea: Partial<typeof SafeArea> | undefined;

try {
  safeArea = require('react-native-safe-area-context') as typeof SafeArea;
} catch {
  // It is optional.
}
