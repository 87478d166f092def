import type { ToastState } from '../../core/types';
import { directionOf } from '../commonStyles';
import type { Accessibility } from './useAccessibility.web';

export function useAccessibility(
  toast: ToastState,
  dir: 'ltr' | 'rtl' | undefined,
  dismiss: () => void,
): Accessibility {
  // Left unhandled, the gesture goes on to the app.
  const onAccessibilityEscape = toast.dismissible === false ? undefined : dismiss;
  return {
    // An accessible row would hide its buttons from VoiceOver. The escape gesture bubbles up to it.
    props: { accessible: false, focusable: false, onAccessibilityEscape },
    style: { direction: directionOf(dir) },
  };
}
