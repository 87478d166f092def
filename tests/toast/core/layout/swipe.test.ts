import { expect, test } from 'vitest';
import { RESISTANCE, startDrag, swipeDirectionsOf } from '../../../../src/toast/core/layout/swipe';

const TOP = { directions: ['up', 'left', 'right'] };

/** Drags through `[x, y, time]` points, and says which way the toast flies on release. */
function swipe(points, releaseTime = points.at(-1)[2]) {
  const drag = startDrag({ x: 100, y: 100 }, 0);
  for (const [x, y, time] of points) drag.move({ x: 100 + x, y: 100 + y }, time, TOP);
  const flight = drag.release(releaseTime, TOP);
  if (!flight) return 'back';
  if (flight.x) return flight.x < 0 ? 'left' : 'right';
  return flight.y < 0 ? 'up' : 'down';
}

test.each([
  ['top-right', TOP.directions],
  ['bottom', ['down', 'left', 'right']],
  ['center', ['left', 'right']],
])('a toast at %s swipes %j', (position, directions) => {
  expect(swipeDirectionsOf({ position })).toEqual(directions);
});

test("the Toaster's directions apply, unless the toast is not dismissible", () => {
  expect(swipeDirectionsOf({ position: 'top' }, ['down'])).toEqual(['down']);
  expect(swipeDirectionsOf({ position: 'top', dismissible: false }, ['down'])).toEqual([]);
});

test.each([
  ['a slow, long drag right', 'right', [[46, 0, 1000]]],
  ['a slow, long drag left', 'left', [[-46, 0, 1000]]],
  ['a slow, long drag up', 'up', [[0, -46, 1000]]],
  ['a slow, short drag', 'back', [[45, 0, 1000]]],
  ['a short flick', 'right', [[20, 0, 20]]],
  [
    'a flick after a hold',
    'up',
    [
      [0, -10, 2000],
      [0, -30, 2016],
    ],
  ],
  ['a flick in a direction that is not allowed', 'back', [[0, 200, 50]]],
  [
    'a long drag that is flicked back',
    'back',
    [
      [150, 0, 1000],
      [100, 0, 1020],
    ],
  ],
  ['a quick tap that slips by 3', 'back', [[3, 0, 1]]],
])('%s sends the toast %s', (_, outcome, points) => {
  expect(swipe(points)).toBe(outcome);
});

test('a flick that stops before the finger lifts is no flick', () => {
  expect(swipe([[30, 0, 20]], 500)).toBe('back');
});

test('a toast stays put within the slop, and then follows only the first axis', () => {
  const drag = startDrag({ x: 0, y: 0 }, 0);
  expect(drag.move({ x: 8, y: 0 }, 10, TOP)).toBeUndefined();
  expect(drag.move({ x: 12, y: 3 }, 20, TOP)).toEqual({ x: 12, y: 0 });
  expect(drag.move({ x: -5, y: -90 }, 30, TOP)).toEqual({ x: -5, y: 0 });
});

test('a toast resists in a direction that does not close it', () => {
  const drag = startDrag({ x: 0, y: 0 }, 0);
  expect(drag.move({ x: 0, y: 100 }, 10, TOP)).toEqual({ x: 0, y: 100 * RESISTANCE });
});
