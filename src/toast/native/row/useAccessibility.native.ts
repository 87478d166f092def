import type { ToastState } from '../../core/types';
import { isAppRtl } from '../direction';
import type { Access } from './useAccessibility';

export function useAccess(
  toast: ToastState,
  dir: 'ltr' | 'rtl' | undefined,
  dismiss: () => void,
): Access {
  // Left unhandled, the gesture goes on to the app.
  const onAccessibilityEscape = toast.dismissible === false ? undefined : dismiss;
  return {
    // An accessible row would hide its buttons from VoiceOver. The escape gesture bubbles up to it.
    props: { accessible: false, focusable: false, onAccessibilityEscape },
    style: { direction: dir ?? (isAppRtl() ? 'rtl' : 'ltr') },
  };
}
