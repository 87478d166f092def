// What JavaScript can measure: the shadow tree, which lags behind the native driver.
import { boundsOf, matrixOf, multiply, translation } from './geometry.mjs';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** Measuring stops at a view with the trait `RootNodeKind`. */
const rootOf = (view) => (view.measuresFromItself || !view.parent ? view : rootOf(view.parent));

function toRoot(view) {
  if (rootOf(view) === view) return translation(0, 0);
  return multiply(toRoot(view.parent), matrixOf(view.frame, { ...view.props, ...view.committed }));
}

export function measure(view) {
  if (!view.isMounted || !view.frame) return NOWHERE;
  const { left: x, top: y, width, height } = boundsOf(toRoot(view), view.frame);
  return { x, y, width, height };
}

/** The surface's `viewportOffset`, which `measureInWindow` adds. A modal has none. */
export function offsetInWindow(view, { windows, platform, device, isBefore }) {
  const root = rootOf(view);
  if (root.parent || !view.isMounted) return 0;
  const leavesOutStatusBar = platform === 'android' && (!device.edgeToEdge || isBefore('0.86'));
  return windows.rectOf(root).y - (leavesOutStatusBar ? device.insets.top : 0);
}
