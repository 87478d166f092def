import type { ReactNode } from 'react';
import type { ToastApi } from '../core/createToast';
import { RANK } from '../react/host/useHost';
import { ToastContext, useOwnToast, useSettings, useSignals, useStore } from '../react/useStore';
import { Host } from './host/Host';
import { needsPortal } from './host/Overlay';
import type { ToastStyle } from './props';

export interface ToastPortalProps {
  /** The toasts to draw, from `createToast()`. @default the nearest Toaster's, or the shared one */
  toast?: ToastApi<ToastStyle>;
}

/** Goes last inside a modal, and draws the toasts there where the Toaster would be hidden. */
export function ToastPortal(props: ToastPortalProps): ReactNode {
  const toast = useOwnToast(props.toast);
  const store = useStore(toast);
  const settings = useSettings(store);
  if (!needsPortal(settings, useSignals(store))) return null;
  return (
    <ToastContext.Provider value={toast}>
      <Host settings={settings} rank={RANK.portal} />
    </ToastContext.Provider>
  );
}
