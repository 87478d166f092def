import type { ToasterProps } from '../../entries/index';
import { motionOf } from './motion';
import type { Params } from './params';

const ZERO = { top: 0, bottom: 0, left: 0, right: 0 };
/** Wider than any screen, so that content of width 100% spans it. */
const UNLIMITED = 100_000;

/** The Toaster props that put a toast where its params say. */
export function placementOf(params: Params): ToasterProps {
  const { topOffset, bottomOffset, avoidKeyboard, animationConfig } = params;
  const gap = avoidKeyboard ? params.keyboardOffset : 0;
  return {
    // No safe area, since many apps have added it to their offsets. The keyboard covers an inset
    // but not an offset, so splitting `bottomOffset` leaves `keyboardOffset` above the keys.
    insets: { ...ZERO, bottom: Math.max(bottomOffset - gap, 0) },
    offset: { ...ZERO, top: topOffset, bottom: gap },
    maxWidth: UNLIMITED,
    avoidKeyboard,
    motion: motionOf(animationConfig),
  };
}
