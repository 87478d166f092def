import { forwardRef, type CSSProperties } from 'react';
import { ToastCard, Toaster as CoreToaster, type SwipeDirection } from '../../entries/dom';
import { toPosition } from '../sonner-common/calls';
import { calls } from './calls';
import { Card } from './Card';
import { DURATION_MS, GAP_PX, OFFSET_PX, VISIBLE_TOASTS } from './measures';
import { Stack } from './Stack';
import type { Side, ToasterProps } from './types';
import { warnAboutToaster } from './warnings';

const HOTKEY = ['altKey', 'KeyT'];

/** The stylesheet places a stack and sets its width. The core only keeps a tall one on the screen. */
const FRAME = {
  offset: { top: OFFSET_PX, bottom: OFFSET_PX, left: 0, right: 0 },
  maxWidth: 10_000,
};

const toDirection = (side: Side): SwipeDirection =>
  side === 'top' ? 'up' : side === 'bottom' ? 'down' : side;

function regionLabelOf({ customAriaLabel, containerAriaLabel, hotkey }: ToasterProps): string {
  const keys = [hotkey ?? HOTKEY]
    .flat()
    .join('+')
    .replace(/Key|Digit/g, '');
  return customAriaLabel ?? `${containerAriaLabel ?? 'Notifications'} ${keys}`;
}

/** In sonner, `--gap` in the Toaster's style wins over the prop. */
function gapOf({ gap, style }: ToasterProps): number {
  const variable = String((style as (CSSProperties & { '--gap'?: string }) | undefined)?.['--gap']);
  return variable.endsWith('px') ? parseFloat(variable) : (gap ?? GAP_PX);
}

/**
 * Draws the toasts. Render it once, or once for each `toasterId`.
 *
 * @example
 * <Toaster position="top-center" richColors />
 */
export const Toaster = /* @__PURE__ */ forwardRef<HTMLElement, ToasterProps>(
  function Toaster(props, ref) {
    if (process.env.NODE_ENV !== 'production') warnAboutToaster(props);
    const { swipeDirections, toastOptions } = props;

    return (
      <CoreToaster
        {...FRAME}
        toast={calls.toastFor(props.id)}
        regionRef={ref}
        position={toPosition(props.position)}
        theme={props.theme ?? 'light'}
        layout={props.expand ? 'list' : 'stack'}
        gap={gapOf(props)}
        max={Infinity}
        maxVisible={props.visibleToasts ?? VISIBLE_TOASTS}
        defaults={{ duration: (toastOptions?.duration ?? props.duration) || DURATION_MS }}
        swipe={Array.isArray(swipeDirections) ? swipeDirections.map(toDirection) : swipeDirections}
        hotkey={props.hotkey}
        labels={{ region: regionLabelOf(props) }}
        renderStack={({ children, ...stack }) => (
          <Stack stack={stack} toaster={props}>
            {children}
          </Stack>
        )}
        renderToast={(toast) => {
          const call = calls.callOf(toast);
          return call ? (
            <Card toast={toast} call={call} toaster={props} />
          ) : (
            <ToastCard {...toast} />
          );
        }}
      />
    );
  },
);
