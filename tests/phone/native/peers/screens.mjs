// RNSFullWindowOverlay.mm of react-native-screens, whose way into the window changed twice.
import { isOverlay, layerOf, presentationOf } from '../views/windows.mjs';

const COVERING = ['fullScreen', undefined];

export function createScreens(phone) {
  const { windows, system, isBefore } = phone;
  const isOlderThan = (version) => isBefore(version, phone.versions.screens);
  let waiting = [];
  /** Each overlay that is in a window, in the order of attaching, and which window that is. */
  const attached = new Map();

  function keyWindow() {
    if (system.appState === 'background') return undefined;
    return system.hasAlert ? 'alert' : 'app';
  }

  /** UIKit takes the views under a full-screen modal out of their window. */
  function ownWindow(overlay) {
    const layers = windows.layers();
    const above = layers.slice(layers.indexOf(layerOf(overlay.parent)) + 1);
    const covers = (layer) => !isOverlay(layer) && COVERING.includes(presentationOf(layer));
    return above.some(covers) ? undefined : 'app';
  }

  function attach(overlay, window) {
    if (!window) return;
    attached.delete(overlay);
    attached.set(overlay, window);
  }

  function mount(overlay) {
    overlay.measuresFromItself = !isOlderThan('4.11');
    overlay.hidesApp =
      isOlderThan('4.11') || overlay.props.accessibilityContainerViewIsModal !== false;
    // UIAccessibilityLayoutChanged, which moves VoiceOver's focus.
    phone.counts.focusMoves += 1;
    if (isOlderThan('4.19')) return attach(overlay, keyWindow());
    if (!isOlderThan('4.21')) attach(overlay, ownWindow(overlay) ?? keyWindow());
    if (!ownWindow(overlay) || isOlderThan('4.21')) waiting.push(overlay);
  }

  return {
    attached: () => [...attached.keys()],

    onMount({ added, removed }) {
      for (const view of removed) attached.delete(view);
      added.filter(isOverlay).forEach(mount);
      for (const { parent } of isOlderThan('4.19') ? added : []) {
        if (isOverlay(parent)) attach(parent, keyWindow());
      }
      // `didMoveToWindow`.
      for (const overlay of waiting.filter(({ isMounted }) => isMounted)) {
        if (attached.get(overlay) !== 'app') attach(overlay, ownWindow(overlay));
      }
      waiting = waiting.filter((overlay) => overlay.isMounted && attached.get(overlay) !== 'app');
    },

    onAlertClosed() {
      for (const [overlay, window] of attached) if (window === 'alert') attached.delete(overlay);
    },
  };
}
