import type { FC } from 'react';
import { ToastCard, Toaster as CoreToaster } from '../../entries/index';
import { toPosition } from '../sonner-common/calls';
import { calls, toDuration, withType } from './calls';
import { Frame } from './Frame';
import { useToasterId } from './namedToasters';
import { OverlayWrapper } from './OverlayWrapper';
import { placementOf, useSwipe } from './placement';
import type { ToasterProps } from './types';
import { useIsLastMounted } from './useIsLastMounted';
import { warnAboutToaster } from './warnings';

const DURATION_MS = 4000;
const VISIBLE_TOASTS = 3;
const GAP_PT = 14;

/** The main API's card has no margins of its own. */
const MARGINS = { marginHorizontal: 16 };

/**
 * Draws the toasts. Render it once, last in a root view that fills the screen, and once more for
 * each `toasterId`.
 *
 * @example
 * <Toaster position="bottom-center" richColors />
 */
export const Toaster: FC<ToasterProps> = (props) => {
  if (process.env.NODE_ENV !== 'production') warnAboutToaster(props);
  const { ToasterOverlayWrapper: Wrapper } = props;
  const toast = calls.toastFor(props.id);
  const duration = toDuration(props.duration ?? DURATION_MS);
  useToasterId(props.id);
  const isLastMounted = useIsLastMounted(props.id);

  const toaster = (
    <CoreToaster
      {...placementOf(props)}
      toast={toast}
      position={toPosition(props.position)}
      theme={props.theme}
      layout={props.enableStacking ? 'stack' : 'list'}
      gap={props.gap ?? GAP_PT}
      max={Infinity}
      maxVisible={props.visibleToasts ?? VISIBLE_TOASTS}
      defaults={{ duration }}
      swipe={useSwipe(props)}
      overlay={Wrapper ? false : props.fullWindowOverlay}
      renderToast={(state) => {
        const call = calls.callOf(state);
        if (call) return <Frame state={state} call={withType(call, state.type)} toaster={props} />;
        const styles = { ...state.styles, toast: [MARGINS, state.styles?.toast] };
        return <ToastCard {...state} styles={styles} />;
      }}
    />
  );
  if (!Wrapper) return toaster;
  // The wrapper mounts the core's Toaster again, which would take the toasts from one in a modal.
  return isLastMounted && <OverlayWrapper {...{ Wrapper, toast }}>{toaster}</OverlayWrapper>;
};
