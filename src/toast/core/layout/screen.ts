import { eachSide, readOffset } from '../input/insets';
import type { Settings } from '../input/settings';
import type { Insets, ToastOptions, ToastPosition } from '../types';
import { edgeOf } from './stack';

/** The safe area, and the size of a host. */
export interface Screen extends Insets {
  /** The height of the host. */
  height: number;
  /** How much of that the keyboard covers. */
  keyboard: number;
  /** The insets are a guess, since nothing has reported them. */
  isEstimate?: boolean;
  /** The part of each inset that comes from `useToastInsets`, if any does. */
  reserved?: Insets;
}

export function withReserved(screen: Screen, reserved: Insets): Screen {
  if (Object.values(reserved).every((side) => side === 0)) return screen;
  return { ...screen, ...eachSide((side) => screen[side] + reserved[side]), reserved };
}

/** Where one position's stack may be. */
export interface Area {
  margins: Insets;
  /** How far the keyboard, and the front toast's own offset, move the stack up. */
  lift: number;
  /** The height that the stack may fill. */
  maxHeight: number;
}

/** A host inside a view with no height measures 0, so this minimum keeps a card visible there. */
const MIN_STACK_HEIGHT_PT = 100;

export function areaOf(
  screen: Screen,
  settings: Settings,
  position: ToastPosition,
  ownOffset?: ToastOptions['offset'],
): Area {
  const offset = readOffset(ownOffset, settings.offset);
  const { top, bottom, left, right } = eachSide((side) => screen[side] + offset[side]);
  // The keyboard covers the bottom inset, which must not count twice.
  const covered = Math.max(screen.keyboard - screen.bottom, 0);
  // The native driver cannot animate margins. So the vertical margins keep the Toaster's offset,
  // and the difference to the toast's own offset goes into `lift`, which is a transform.
  const down = offset.top - settings.offset.top;
  const up = offset.bottom - settings.offset.bottom;
  const shareOfBottom = { top: 0, center: 0.5, bottom: 1 }[edgeOf(position)];
  return {
    margins: { top: top - down, bottom: bottom - up, left, right },
    lift: (covered + up) * shareOfBottom - down * (1 - shareOfBottom),
    maxHeight: Math.max(screen.height - top - bottom - covered, MIN_STACK_HEIGHT_PT),
  };
}
