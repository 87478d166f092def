import { useHeadlessHost, type ToastHost, type ToastHostSettings } from '../react/host/useHeadlessHost';
import { environment } from './host/environment';
import type { ToastStyle } from './props';

/** Makes your component the host: it gets the toasts to draw, and the verbs that act on them. */
export function useToastHost(settings: ToastHostSettings<ToastStyle> = {}): ToastHost<ToastStyle> {
  return useHeadlessHost(settings, environment) as ToastHost<ToastStyle>;
}
