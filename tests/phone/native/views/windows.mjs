// What is on the glass: the app's root, its modals and its overlays, and which view a point hits.
import { isModalScreen, presentationOfScreen } from '../peers/stack.mjs';
import { lineageOf } from './fabric.mjs';
import { boundsOf, matrixOf, multiply, translation } from './geometry.mjs';
import { createHitTest } from './hitTest.mjs';

const SHEET_GAP = 10;

/** Fabric ignores the prefix, which only some versions of React Native send. */
const isModalHost = ({ type }) => /^(RCT)?ModalHostView$/.test(type);
export const isModal = (view) => isModalHost(view) || isModalScreen(view);
export const isOverlay = ({ type }) => type === 'RNSFullWindowOverlay';
const isLayer = (view) => isModal(view) || isOverlay(view) || !view.parent;

export const layerOf = (view) => lineageOf(view).find(isLayer);

export const presentationOf = (layer) =>
  isModalScreen(layer) ? presentationOfScreen(layer) : layer.props.presentationStyle;

/** A view's props as they are drawn now. */
export const drawnProps = (view) => ({ ...view.props, ...view.animated });

export function createWindows(phone) {
  const { fabric, platform } = phone;
  let modals = [];

  function rectOf(layer) {
    const { width, height, insets, edgeToEdge, resizesForKeyboard } = phone.device;
    if (platform === 'android' && !edgeToEdge) {
      const keyboardTop = resizesForKeyboard ? phone.system.keyboardTop : Infinity;
      const bottom = Math.min(height - insets.bottom, keyboardTop);
      return { y: insets.top, width, height: bottom - insets.top };
    }
    const isSheet = platform === 'ios' && /Sheet$/.test(presentationOf(layer));
    const y = isSheet ? insets.top + SHEET_GAP : 0;
    return { y, width, height: height - y };
  }

  function toScreen(view) {
    if (isLayer(view)) return translation(0, rectOf(view).y);
    return multiply(toScreen(view.parent), matrixOf(view.frame, drawnProps(view)));
  }

  /** A span of text has no frame of its own. */
  const boxOf = (view) => (view.frame ? boundsOf(toScreen(view), view.frame) : boxOf(view.parent));

  const hitTest = createHitTest(phone, { toScreen, drawnProps, isLayer, isOverlay });

  /** From the bottom up. */
  const layers = () => [...fabric.roots.values(), ...modals, ...phone.screens.attached()];

  function present(modal) {
    modal.measuresFromItself = true;
    modals.push(modal);
    if (isModalHost(modal)) fabric.send(modal, 'topShow');
    if (platform === 'android') phone.runtime.emit('appStateFocusChange', false);
  }

  function dismiss(modal) {
    if (!modals.includes(modal)) return;
    modals = modals.filter((other) => !lineageOf(other).includes(modal));
    if (platform === 'ios' && isModalHost(modal)) fabric.send(modal, 'topDismiss');
  }

  return {
    rectOf,
    boxOf,
    layers,
    modals: () => modals,

    /** The native side sizes a root and a modal. */
    sizeOf(view) {
      if (!isModal(view) && view.parent) return;
      const { width, height } = rectOf(view);
      return { width, height };
    },

    /** Nothing under a modal takes a touch. */
    viewAt(point) {
      for (const layer of layers().reverse()) {
        const hit = hitTest(layer, point);
        if (hit || isModal(layer)) return hit;
      }
    },

    onMount({ added, updated, removed }) {
      removed.filter(isModal).forEach(dismiss);
      for (const modal of [...added, ...updated.map(([view]) => view)].filter(isModal)) {
        if (modal.props.visible === false) dismiss(modal);
        else if (!modals.includes(modal)) present(modal);
      }
    },
  };
}
