import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { hiddenPose, placeRows } from '../../../../src/toast/core/layout/stack';

// Adding 0 turns -0 into 0.
const offsets = (...args) => placeRows(...args).map(({ y }) => y + 0);

test.each([
  ['top', [0, 58, 166]],
  ['top-left', [0, 58, 166]],
  ['bottom-right', [0, -58, -166]],
  ['center', [-113, -55, 53]],
])('an open stack at %s lays its rows 8 apart', (position, expected) => {
  expect(offsets([50, 100, 60], position, true, 800)).toEqual(expected);
});

test('a folded stack shows 10 of each of two rows behind the front one, whatever their height', () => {
  const [front, ...behind] = placeRows([80, 200, 40, 60], 'top', false, 800);
  expect(front).toEqual({ y: 0, scale: 1, opacity: 1 });
  expect(behind.map(({ y, scale }) => y + 40 + 40 * scale)).toEqual([90, 100, 100]);
  expect(behind.map(({ opacity }) => opacity)).toEqual([1, 1, 0]);
  for (const { foldedHeight } of behind) expect(Math.round(foldedHeight)).toBe(80);
});

test.each([undefined, 0])('a row measured as %s has a place, and is not folded yet', (height) => {
  expect(offsets([height, height], 'top', true, 800)).toEqual([0, 60]);
  expect(placeRows([50, height], 'top', false, 800)[1].foldedHeight).toBeUndefined();
});

test('nothing moves when a new front row turns out as tall as the last', () => {
  for (const isOpen of [true, false]) {
    const guessed = placeRows([undefined, 70, 50], 'top', isOpen, 800);
    expect(guessed).toEqual(placeRows([70, 70, 50], 'top', isOpen, 800));
  }
});

test('an open stack folds the rows that do not fit behind the last that does', () => {
  const rows = placeRows([100, 100, 100, 20], 'top', true, 260);
  expect(rows.map(({ scale }) => scale)).toEqual([1, 1, 0.95, 0.9]);
});

test('open rows never overlap or leave their room, and the bottom mirrors the top', async () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 400 }), { maxLength: 8 });
  await fc.assert(
    fc.property(sizes, fc.integer({ min: 100, max: 900 }), (heights, room) => {
      let end = 0;
      placeRows(heights, 'top', true, room).forEach(({ y, scale }, index) => {
        if (scale < 1) return;
        expect(y).toBeGreaterThanOrEqual(end);
        end = y + Math.min(heights[index], room);
      });
      expect(end).toBeLessThanOrEqual(room);
      expect(offsets(heights, 'bottom', true, room).map((y) => 0 - y)).toEqual(
        offsets(heights, 'top', true, room),
      );
    }),
    { seed: 1 },
  );
});

test.each([
  ['top', true, -1],
  ['bottom-left', true, 1],
  ['center', true, 0],
  ['top', false, 0],
])('a row leaves %s (travelling: %s) in direction %d, fading', (position, travels, sign) => {
  const { y, opacity } = hiddenPose({ y: 20, scale: 1, opacity: 1 }, position, travels);
  expect([Math.sign(y - 20), opacity]).toEqual([sign, 0]);
});
