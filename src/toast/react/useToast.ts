// A file of its own, because it is in the first load of `/dom/lazy` (tsdown.config.mjs).
import { createContext, useContext } from 'react';
import { storeOf, type ToastApi } from '../core/createToast';
import { keepValid } from '../core/input/checks';
import { sharedToast } from '../core/sharedToast';

export const ToastContext = createContext<ToastApi>(sharedToast);

/** Returns the `toast` of the nearest Toaster above, or else the shared one. */
export function useToast(): ToastApi {
  return useContext(ToastContext);
}

/** Returns `given` if it is a `toast` function, or else the nearest Toaster's. */
export function useGivenToast(given: unknown): ToastApi {
  const nearest = useToast();
  if (process.env.NODE_ENV !== 'production') {
    keepValid({ toast: given }, { toast: (value) => storeOf(value) !== undefined }, 'prop');
  }
  return storeOf(given) ? (given as ToastApi) : nearest;
}
