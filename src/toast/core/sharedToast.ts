import { createToastApi, SHAPE, storeOf, type ToastApi } from './createToast';
import { warnOnce } from './report';

// Registered symbols are the same in every copy of the package. The first release has no suffix.
const NAME = 'react-native-melba.toast';
const OWN = Symbol.for(`${NAME}.${SHAPE}`);
const registry = globalThis as Record<symbol, ToastApi | undefined>;

/** One `toast` for every import path, and for each copy of the package whose store is like ours. */
export const sharedToast: ToastApi = (registry[OWN] ??= createToastApi());

if (process.env.NODE_ENV !== 'production') {
  const isOtherVersion = (key: symbol) => key !== OWN && Symbol.keyFor(key)?.startsWith(NAME);
  // At each change, since the other may load at any time.
  storeOf(sharedToast)?.watch(() => {
    if (!Object.getOwnPropertySymbols(globalThis).some(isOtherVersion)) return;
    warnOnce(
      'The app holds two versions of react-native-melba, and the Toaster of one cannot show the ' +
        'toasts of the other. Find them with `npm ls react-native-melba`, and keep one.',
    );
  });
}
