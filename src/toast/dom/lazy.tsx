// All that a page loads at first from `/dom/lazy`. It imports the renderer only as types and by
// `import()`, since a bundler would put any file that the two share into the first load.
import { useEffect, useState, type ReactNode } from 'react';
import { logError } from '../core/report';
import { sharedToast } from '../core/sharedToast';
import { ToastContext, useGivenToast } from '../react/useToast';
import type { ToastApi } from './api';
import type { ToasterProps } from './props';

type Renderer = typeof import('./Toaster');

/** Safari has no `requestIdleCallback`, so there the page counts as idle after this long. */
const IDLE_DELAY_MS = 1000;

/**
 * Shows, updates and dismisses toasts, from anywhere and at any time.
 *
 * @example
 * toast.success('Saved');
 */
export const toast = sharedToast as ToastApi;

/** Returns a function that cancels the call. */
function whenIdle(run: () => void): () => void {
  if (typeof requestIdleCallback === 'function') {
    const request = requestIdleCallback(run);
    return () => cancelIdleCallback(request);
  }
  const timer = setTimeout(run, IDLE_DELAY_MS);
  return () => clearTimeout(timer);
}

/**
 * Renders the toasts, with code that it imports when the page is idle or at the first toast.
 *
 * @example
 * <Toaster position="top" />
 */
export function Toaster({ children, ...props }: ToasterProps): ReactNode {
  const ownToast = useGivenToast(props.toast);
  const [renderer, setRenderer] = useState<Renderer>();

  // `React.lazy` is not used, because it throws a failed import into the app and never retries it.
  useEffect(() => {
    if (renderer) return;
    const load = () => void import('./Toaster').then(setRenderer, logError);
    const loadForToasts = () => ownToast.getAll().length > 0 && load();
    loadForToasts();
    const stopWaiting = whenIdle(load);
    const unsubscribe = ownToast.subscribe(loadForToasts);
    addEventListener('online', load);
    return () => {
      stopWaiting();
      unsubscribe();
      removeEventListener('online', load);
    };
  }, [renderer, ownToast]);

  return (
    <ToastContext.Provider value={ownToast}>
      {children}
      {renderer && <renderer.Toaster {...props} />}
    </ToastContext.Provider>
  );
}
