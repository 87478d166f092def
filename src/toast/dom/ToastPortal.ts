import type { CSSProperties, ReactNode } from 'react';
import type { ToastApi } from '../core/createToast';
import { warnAboutProps } from '../core/input/warnings';

/** Draws nothing, since the Toaster is above every modal. It lets an app share code with a phone. */
export function ToastPortal(props: {
  toast?: ToastApi<CSSProperties>;
  active?: boolean;
}): ReactNode {
  if (process.env.NODE_ENV !== 'production') {
    warnAboutProps('ToastPortal', props, ['toast', 'active']);
  }
  return null;
}
