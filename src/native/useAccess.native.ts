import type { ToastState } from '../core/types';
import { isAppRtl } from './direction';
import type { Access } from './useAccess';

export function useAccess(
  _toast: ToastState,
  dir: 'ltr' | 'rtl' | undefined,
  dismiss: () => void,
): Access {
  return {
    // An accessible row would hide its buttons from VoiceOver. The escape gesture bubbles up to it.
    props: { accessible: false, focusable: false, onAccessibilityEscape: dismiss },
    style: { direction: dir ?? (isAppRtl() ? 'rtl' : 'ltr') },
  };
}
