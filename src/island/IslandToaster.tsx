import type { ReactNode } from 'react';
import { ToastCard, Toaster, type ToasterProps, type ToastState } from '../entries/index';
import { warnOnce } from '../toast/core/report';
import { chosenColors, PALETTES } from '../toast/react/card/palette';
import type { CutoutProp } from './geometry';
import { Island, type IslandOptions } from './Island';

type Fixed = 'position' | 'singleStack' | 'max' | 'layout' | 'offset' | 'tinted' | 'renderHost';

export interface IslandToasterProps extends Omit<ToasterProps, Fixed>, IslandOptions {}

// `fade` is also how long a closed toast stays mounted, so it has to cover the pill's shrinking.
const MOTION = {
  enter: { stiffness: 440, damping: 29 },
  exit: { stiffness: 440, damping: 42 },
  fade: 300,
};

const TRANSPARENT_CARD = {
  paddingHorizontal: 22,
  paddingVertical: 16,
  borderWidth: 0,
  backgroundColor: 'transparent',
  boxShadow: [],
};

function renderCard(toast: ToastState): ReactNode {
  const styles = { ...toast.styles, toast: [TRANSPARENT_CARD, toast.styles?.toast] };
  return <ToastCard {...toast} theme="dark" styles={styles} />;
}

function readCutout(cutout: CutoutProp): CutoutProp {
  if (!cutout || cutout === 'center') return cutout ?? undefined;
  const { x, y, width, height } = cutout;
  if ([x, y, width, height].every(Number.isFinite) && width > 0 && height > 0) return cutout;
  if (process.env.NODE_ENV !== 'production') {
    warnOnce(`The prop "cutout" needs an x, y, width and height, or 'center', so it is ignored.`);
  }
  return undefined;
}

function checkBackdrop(backdrop: IslandOptions['backdrop']): IslandOptions['backdrop'] {
  if (backdrop === 'dark' || backdrop === 'light') return backdrop;
  const isGiven = backdrop != null && backdrop !== false;
  if (process.env.NODE_ENV !== 'production' && isGiven) {
    warnOnce(`The prop "backdrop" has to be 'dark' or 'light', so it has its default.`);
  }
  return undefined;
}

/**
 * Use it in place of `<Toaster />`: one toast at a time grows out of the Dynamic Island.
 *
 * @example
 * <>
 *   <App />
 *   <IslandToaster cutout="center" />
 * </>
 */
export function IslandToaster(props: IslandToasterProps): ReactNode {
  const { cutout, backdrop, outline, hideStatusBar, ...toaster } = props;
  const options = {
    cutout: readCutout(cutout),
    backdrop: checkBackdrop(backdrop),
    outline,
    hideStatusBar,
  };
  // The outline matches the card, which has the dark scheme's colours in a light app too.
  const colors: object = typeof toaster.colors === 'object' ? toaster.colors : {};
  const accents = { ...PALETTES.dark, ...chosenColors(colors, 'dark') };

  return (
    <Toaster
      {...toaster}
      overflow={toaster.overflow ?? 'queue'}
      swipe={toaster.swipe ?? ['up']}
      motion={toaster.motion ?? MOTION}
      renderToast={toaster.renderToast ?? renderCard}
      position="top"
      singleStack
      max={1}
      renderHost={(stage) => <Island stage={stage} accents={accents} {...options} />}
    />
  );
}
