import type * as Screens from 'react-native-screens';

/** Only iOS has a use for it. */
export const screens: Partial<typeof Screens> | undefined = undefined;
