// Which view a point hits: `hitTest` of RCTViewComponentView and RCTScrollViewComponentView on iOS,
// and TouchTargetHelper on Android.
import { isScreenDetached } from '../peers/stack.mjs';
import { boundsOf, contains, matrixOf, multiply, translation } from './geometry.mjs';

const isScrollView = ({ type }) => /^(RCT|AndroidHorizontal)ScrollView$/.test(type);
const clips = ({ props }) => ['hidden', 'scroll'].includes(props.overflow);

function slopOf({ props: { hitSlop = 0 } }) {
  if (typeof hitSlop !== 'number') return hitSlop;
  return { left: hitSlop, top: hitSlop, right: hitSlop, bottom: hitSlop };
}

/** The bounds of a view's rectangle, grown by these amounts, after the transform `matrix`. */
function grownBounds(matrix, { width, height }, { left = 0, top = 0, right = 0, bottom = 0 }) {
  const size = {
    width: Math.max(width + left + right, 0),
    height: Math.max(height + top + bottom, 0),
  };
  return boundsOf(multiply(matrix, translation(-left, -top)), size);
}

/**
 * How far the children reach beyond each edge, which is `overflowInset` with its sign turned. It
 * comes from the shadow tree, so it misses whatever the native driver has yet to commit.
 */
function overflowOf(view) {
  const children = clips(view) ? [] : view.children.filter(({ frame }) => frame);
  const boxes = children
    .filter(({ props }) => props.display !== 'none')
    .flatMap((child) => {
      const reaches = [overflowOf(child), child.type === 'RCTView' ? slopOf(child) : {}];
      return [{}, { ...child.props, ...child.committed }].flatMap((props) =>
        reaches.map((by) => grownBounds(matrixOf(child.frame, props), child.frame, by)),
      );
    });
  const most = (amountOf) => Math.max(0, ...boxes.map(amountOf));
  return {
    left: most(({ left }) => -left),
    top: most(({ top }) => -top),
    right: most(({ right }) => right - view.frame.width),
    bottom: most(({ bottom }) => bottom - view.frame.height),
  };
}

export function createHitTest(
  { platform, isBefore },
  { toScreen, drawnProps, isLayer, isOverlay },
) {
  const isIos = platform === 'ios';
  const reaches = (view, by, point) => contains(grownBounds(toScreen(view), view.frame, by), point);

  /** Android reads `hitSlop` and `pointerEvents` from a ReactViewGroup, which a scroll view is not. */
  const ignoresTouchProps = (view) => !isIos && isScrollView(view);

  /**
   * On iOS, `box-none` drops only the view itself, and a scroll view answers with its inner
   * UIScrollView. Up to 0.81 at least, it answers with itself.
   */
  const defiesBoxNone = (view) => isScrollView(view) && !isBefore('0.82');

  /** Whether the children are still asked about a point that is outside the view. */
  function looksOutside(view, point) {
    if (!isScrollView(view)) return !clips(view);
    const overflow = overflowOf(view);
    return isIos ? Object.values(overflow).some(Boolean) : reaches(view, overflow, point);
  }

  return function hitTest(view, point) {
    const { opacity = 1, display, ...props } = drawnProps(view);
    const pointerEvents = ignoresTouchProps(view) ? 'auto' : props.pointerEvents;
    const isUnseen = display === 'none' || (isIos && opacity < 0.01);
    if (pointerEvents === 'none' || isUnseen || isScreenDetached(view)) return;
    const isInside = reaches(view, ignoresTouchProps(view) ? {} : slopOf(view), point);
    if (!isInside && !looksOutside(view, point)) return;
    const children = view.children
      .filter((child) => child.frame && !isLayer(child) && pointerEvents !== 'box-only')
      .sort((a, b) => (a.props.zIndex ?? 0) - (b.props.zIndex ?? 0));
    for (const child of children.reverse()) {
      const hit = hitTest(child, point);
      if (hit) return hit;
    }
    const letsThrough = (pointerEvents === 'box-none' && !defiesBoxNone(view)) || isOverlay(view);
    // Android passes over a view that is disabled.
    const isDisabled = !isIos && props.accessibilityState?.disabled;
    return isInside && !letsThrough && !isDisabled ? view : undefined;
  };
}
