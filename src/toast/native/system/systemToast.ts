import { toNode } from '../../core/input/text';
import { textOf } from '../../core/input/textOf';
import { attempt } from '../../core/report';
import { sharedToast } from '../../core/sharedToast';
import type { ToastText } from '../../core/types';
import { showAndroidToast } from './androidToast';

export interface SystemToastOptions {
  /** `'short'` is 2 s and `'long'` 3.5 s; a number of ms picks the nearer. @default 'short' */
  duration?: 'short' | 'long' | number;
  /** Android 11 and later always put it at the bottom. @default 'bottom' */
  position?: 'top' | 'center' | 'bottom';
}

/** Halfway between Android's two durations, 2 s and 3.5 s. */
const LONG_THRESHOLD_MS = 2750;

/**
 * Android's own toast, which is above every window, and a pill everywhere else.
 *
 * @example
 * systemToast('Copied', { duration: 'short' });
 */
export function systemToast(text: ToastText, options?: SystemToastOptions): void {
  attempt(() => {
    const { duration: asked, position = 'bottom' } = options ?? {};
    const duration = asked === 'long' || Number(asked) > LONG_THRESHOLD_MS ? 'long' : 'short';
    const title = textOf(toNode(text));
    const id = `melba-system-${title}`;
    if (!title || sharedToast.isActive(id) || showAndroidToast(title, duration, position)) return;
    sharedToast(title, { id, position, duration, variant: 'pill' });
  });
}
