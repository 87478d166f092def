// RCTSurfaceTouchHandler on iOS and JSTouchDispatcher on Android.
import { layerOf } from './views/windows.mjs';

const KINDS = { Start: 'discrete', Move: 'continuous', End: 'discrete', Cancel: 'discrete' };

export function createTouches(phone) {
  const { fabric, windows, clock } = phone;
  let fingers = [];

  function describe({ identifier, point, target, top }) {
    const { left: x, top: y } = target.isMounted ? windows.boxOf(target) : { left: 0, top: 0 };
    return {
      identifier,
      pageX: point.x,
      pageY: point.y - top,
      locationX: point.x - x,
      locationY: point.y - y,
      target: target.tag,
      timestamp: clock.now,
    };
  }

  function send(phase, changed) {
    if (phase === 'End' || phase === 'Cancel') {
      fingers = fingers.filter((finger) => !changed.includes(finger));
    }
    const [touches, changedTouches] = [fingers.map(describe), changed.map(describe)];
    for (const [index, { target }] of changed.entries()) {
      const payload = { ...changedTouches[index], touches, changedTouches };
      fabric.send(target, `topTouch${phase}`, payload, KINDS[phase]);
    }
  }

  /** The system, or a native gesture, takes every finger away from JavaScript. */
  const cancelAll = () => send('Cancel', fingers);

  function land(point, span) {
    const hit = windows.viewAt(point);
    // Android sends every later finger's events to the first one's view.
    const first = phone.platform === 'android' ? fingers[0] : undefined;
    const target = first?.target ?? (span && hit?.children.includes(span) ? span : hit);
    let identifier = 0;
    while (fingers.some((other) => other.identifier === identifier)) identifier++;
    const top = target && (first?.top ?? windows.rectOf(layerOf(target)).y);
    const finger = { identifier, point, target, top };
    const gesture = target && phone.gestures.begin(hit, point, cancelAll);
    const isDown = () => fingers.includes(finger);
    if (target) {
      fingers.push(finger);
      send('Start', [finger]);
    }

    return {
      move(to) {
        finger.point = to;
        gesture?.move(to);
        if (isDown()) send('Move', [finger]);
      },
      lift() {
        gesture?.end();
        if (isDown()) send('End', [finger]);
      },
      cancel() {
        gesture?.cancel();
        cancelAll();
      },
    };
  }

  return { land };
}
