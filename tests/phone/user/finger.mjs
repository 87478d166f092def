import { wait } from './app.mjs';
import { boxOf, centreOf, textView } from './screen.mjs';
import { phone } from './session.mjs';

const STEPS = 8;

/** Puts a finger down on a point, or on the middle of a view or some text, wherever it is drawn. */
export function touch(where) {
  let point = where.x === undefined ? centreOf(boxOf(where)) : where;
  const [span] = typeof where === 'string' ? textView(where).children : [];
  const finger = phone().touches.land(point, span?.type === 'RCTVirtualText' ? span : undefined);
  phone();

  return {
    move({ x = 0, y = 0 }, ms = 400) {
      for (let step = 0; step < STEPS; step++) {
        wait(ms / STEPS);
        point = { x: point.x + x / STEPS, y: point.y + y / STEPS };
        finger.move(point);
      }
      phone();
    },
    lift() {
      phone();
      finger.lift();
      phone();
    },
    /** The system takes the touch, as for a call or its own gesture. */
    cancel() {
      phone();
      finger.cancel();
      phone();
    },
  };
}

export const tap = (where) => touch(where).lift();

export function swipe(where, by, ms) {
  const finger = touch(where);
  finger.move(by, ms);
  finger.lift();
}
