import { createToastApi, type ToastApi } from './createToast';

/** One value for every entry and every copy of the package in an app. */
export function shared<Value>(name: string, create: () => Value): Value {
  const registry = globalThis as Record<symbol, Value | undefined>;
  return (registry[Symbol.for(`react-native-melba.${name}`)] ??= create());
}

export const sharedToast: ToastApi = shared('toast', createToastApi);
