import { expect, test } from 'vitest';
import { areaOf } from '../../../../src/toast/core/layout/screen';
import { readSettings } from '../../../../src/toast/core/input/settings';

const PHONE = { top: 47, bottom: 34, left: 0, right: 0, height: 844, keyboard: 0 };
const area = (screen, position, props = {}) =>
  areaOf({ ...PHONE, ...screen }, readSettings(props), position);

test('the margins are the safe area plus the offset, and the room is what is left', () => {
  expect(area({ left: 44 }, 'top', { offset: { right: 20 } })).toEqual({
    margins: { top: 55, bottom: 42, left: 52, right: 20 },
    lift: 0,
    maxHeight: 747,
  });
});

test('a bottom stack sits its offset above the keyboard, with the inset counted once', () => {
  const { margins, lift } = area({ keyboard: 334 }, 'bottom-left');
  expect(margins.bottom + lift).toBe(334 + 8);
});

test.each([
  ['top', 0],
  ['center', 150],
  ['bottom', 300],
])('a keyboard takes room at %s and lifts by %d', (position, lift) => {
  expect(area({ keyboard: 334 }, position)).toMatchObject({ lift, maxHeight: 447 });
});

test('a keyboard within the bottom inset changes nothing', () => {
  expect(area({ keyboard: 20 }, 'bottom')).toEqual(area({}, 'bottom'));
});

test('a host with no height still has room for a card', () => {
  expect(area({ height: 0 }, 'top').maxHeight).toBe(100);
});
