// What the library can know of the safe area on this phone.
import { hasPeers, isBefore, isIos, PHONE } from './session.mjs';

/** Before 0.89, only react-native-safe-area-context can tell the insets. */
export const knowsInsets = hasPeers || !isBefore('0.89');

/** The top inset that toasts keep to. Where an iPhone's is unknown, it is the largest there is. */
export const TOP_INSET = knowsInsets || !isIos ? PHONE.insets.top : 68;

/** The Toaster's props in an app that wants exact places. */
export const exactlyOn = (device) => (knowsInsets ? {} : { insets: device.insets });
