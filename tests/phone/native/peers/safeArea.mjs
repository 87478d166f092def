// React Native's own safe area event and react-native-safe-area-context's provider. Each tells a
// view how much of it the screen's bars and cutouts cover.
import { descendantsOf } from '../views/fabric.mjs';

export function createSafeArea(phone) {
  function insetsOf({ left, top, right, bottom }) {
    const { width, height, insets } = phone.device;
    return {
      top: Math.max(insets.top - top, 0),
      left: Math.max(insets.left - left, 0),
      right: Math.max(right - (width - insets.right), 0),
      bottom: Math.max(bottom - (height - insets.bottom), 0),
    };
  }

  function eventOf({ type, props }) {
    if (type === 'RNCSafeAreaProvider') return 'topInsetsChange';
    return props.experimental_onSafeAreaInsetsChange && 'topSafeAreaInsetsChange';
  }

  return {
    module: {
      getConstants() {
        const { y, width, height } = phone.windows.rectOf({ props: {} });
        const insets = insetsOf({ left: 0, top: y, right: width, bottom: y + height });
        return { initialWindowMetrics: { insets, frame: { x: 0, y, width, height } } };
      },
    },

    onLayout(root) {
      for (const view of phone.device.reportsInsets ? descendantsOf(root).filter(eventOf) : []) {
        const payload = { insets: insetsOf(phone.windows.boxOf(view)), frame: view.frame };
        if (view.reportedInsets === JSON.stringify(payload)) continue;
        view.reportedInsets = JSON.stringify(payload);
        phone.fabric.send(view, eventOf(view), payload);
      }
    },
  };
}
