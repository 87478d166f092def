// The `toast` that every entry exports. It is created as this file loads.
import { createToastApi, STORE_VERSION, storeOf, type ToastApi } from './createToast';
import { warnOnce } from './report';

// `Symbol.for` gives every copy of the package the same key, so they find each other's `toast` on
// `globalThis`. The first release used this prefix alone as its key.
const KEY_PREFIX = 'react-native-melba.toast';
const OWN_KEY = Symbol.for(`${KEY_PREFIX}.${STORE_VERSION}`);
const registry = globalThis as Record<symbol, ToastApi | undefined>;

/** One `toast` for every import path, and for all copies of the package with this store version. */
export const sharedToast: ToastApi = (registry[OWN_KEY] ??= createToastApi());

if (process.env.NODE_ENV !== 'production') {
  const isOtherVersion = (key: symbol) =>
    key !== OWN_KEY && Symbol.keyFor(key)?.startsWith(KEY_PREFIX);
  // The check runs at each change, since the other version may load after this one.
  storeOf(sharedToast)?.watch(() => {
    if (!Object.getOwnPropertySymbols(globalThis).some(isOtherVersion)) return;
    warnOnce(
      'The app holds two versions of react-native-melba, and the Toaster of one cannot show the ' +
        'toasts of the other. Find them with `npm ls react-native-melba`, and keep one.',
    );
  });
}
