// The pan recogniser of react-native-gesture-handler, as far as `PanGestureHandler` uses it.
import { lineageOf } from '../views/fabric.mjs';

const STATE = { undetermined: 0, failed: 1, began: 2, cancelled: 3, active: 4, end: 5 };
const VELOCITY_WINDOW = 100;

export function createGestures(phone) {
  const { runtime, clock } = phone;
  const handlers = new Map();

  function track(handler, view, origin, takeTouches) {
    let state = STATE.undetermined;
    let samples = [{ ...origin, time: clock.now }];

    function describe() {
      const last = samples.at(-1);
      const first = samples.find(({ time }) => clock.now - time <= VELOCITY_WINDOW) ?? last;
      const seconds = Math.max(clock.now - first.time, 1) / 1000;
      return {
        handlerTag: handler.tag,
        state,
        numberOfPointers: 1,
        translationX: last.x - origin.x,
        translationY: last.y - origin.y,
        velocityX: (last.x - first.x) / seconds,
        velocityY: (last.y - first.y) / seconds,
      };
    }

    function enter(next) {
      const oldState = state;
      state = next;
      handler.isTracking = next === STATE.began || next === STATE.active;
      if (!handlers.has(handler.tag)) return;
      // Under Fabric this goes to the app as a whole, and not to the view.
      runtime.emit('onGestureHandlerStateChange', { ...describe(), oldState });
    }

    function isPastSlop({ translationX, translationY }) {
      const { activeOffsetXStart, activeOffsetXEnd, activeOffsetYStart, activeOffsetYEnd } =
        handler.config;
      return (
        translationX < activeOffsetXStart ||
        translationX > activeOffsetXEnd ||
        translationY < activeOffsetYStart ||
        translationY > activeOffsetYEnd
      );
    }

    enter(STATE.began);
    return {
      move(point) {
        samples = [...samples, { ...point, time: clock.now }];
        if (state === STATE.began && isPastSlop(describe())) {
          // The travel is counted afresh from here.
          origin = point;
          enter(STATE.active);
          if (phone.device.cancelsTouchesForGestures) takeTouches();
        }
        if (state !== STATE.active) return;
        phone.animated.handleEvent(view.tag, 'onGestureHandlerEvent', describe());
      },
      end: () => enter(state === STATE.active ? STATE.end : STATE.failed),
      cancel: () => enter(STATE.cancelled),
    };
  }

  const configure = (tag, config) => Object.assign(handlers.get(tag).config, config);

  return {
    handlers,
    module: {
      install: () => true,
      createGestureHandler: (name, tag, config) =>
        void handlers.set(tag, { name, tag, config: { ...config } }),
      attachGestureHandler: (tag, viewTag) => void (handlers.get(tag).viewTag = viewTag),
      updateGestureHandler: configure,
      updateGestureHandlerConfig: configure,
      setGestureHandlerConfig: configure,
      dropGestureHandler: (tag) => void handlers.delete(tag),
    },

    begin(hit, point, takeTouches) {
      for (const view of lineageOf(hit)) {
        const handler = [...handlers.values()].find(({ viewTag }) => viewTag === view.tag);
        if (handler && !handler.isTracking) return track(handler, view, point, takeTouches);
      }
    },
  };
}
