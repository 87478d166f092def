import type * as Screens from 'react-native-screens';

/** `FullWindowOverlay` works only on iOS, so other platforms do not load the package. */
export const screens: Partial<typeof Screens> | undefined = undefined;
