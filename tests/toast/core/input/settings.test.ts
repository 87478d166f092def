import { expect, test } from 'vitest';
import { MOTION_PRESETS } from '../../../../src/toast/core/layout/motion';
import { readSettings } from '../../../../src/toast/core/input/settings';
import { takeWarnings } from '../harness';

const all = (size) => ({ top: size, bottom: size, left: size, right: size });

test('a Toaster with no props has the documented defaults', () => {
  expect(readSettings({})).toMatchObject({
    position: 'top',
    max: 3,
    overflow: 'replace',
    maxQueue: 100,
    layout: 'stack',
    offset: all(8),
    maxWidth: 420,
    theme: 'system',
    motion: MOTION_PRESETS.smooth,
    hotkey: 'Alt+T',
  });
});

/** Each prop with a right value and a wrong one. */
const PROPS = [
  ['position', 'center', 'middle'],
  ['max', Infinity, 0],
  ['overflow', 'queue', 'drop'],
  ['maxQueue', 0, -1],
  ['layout', 'list', 'grid'],
  ['offset', all(0), '8px'],
  ['maxWidth', 300, NaN],
  ['theme', 'dark', 'night'],
  ['colors', { dark: { text: 'white' } }, 'red'],
  ['tinted', true, 'yes'],
  ['motion', MOTION_PRESETS.gentle, 'toString'],
  ['swipe', [], ['sideways']],
  ['dir', 'rtl', 'auto'],
  ['renderToast', () => null, 'card'],
  ['hotkey', false, 84],
];

test.each(PROPS)('%s takes a right value, and warns once of a wrong one', (name, right, wrong) => {
  expect(readSettings({ [name]: right })[name]).toEqual(right);
  expect(readSettings({ [name]: wrong })).toEqual(readSettings({}));
  expect(takeWarnings()).toEqual([expect.stringContaining(`"${name}"`)]);
});

test.each([
  ['top', { offset: { top: NaN } }],
  ['close', { labels: { close: 1 } }],
  ['enter', { motion: { enter: { stiffness: 100, damping: 0 } } }],
  ['fade', { motion: { fade: Infinity } }],
  ['variant', { defaults: { variant: 'round' } }],
  ['error', { defaults: { error: 'red' } }],
])('a wrong %s inside a prop gets its default and one warning', (name, props) => {
  expect(readSettings(props)).toEqual(readSettings({}));
  expect(takeWarnings()).toEqual([expect.stringContaining(`"${name}"`)]);
});

test('a fractional max is rounded down', () => {
  expect(readSettings({ max: 2.9 }).max).toBe(2);
});

test('a renderer brings its own defaults and props', () => {
  const renderer = {
    defaults: { position: 'bottom-right', offset: 16 },
    checks: { nonce: Boolean },
  };
  expect(readSettings({ offset: { top: 0 }, nonce: 'n' }, renderer)).toMatchObject({
    position: 'bottom-right',
    offset: { ...all(16), top: 0 },
    nonce: 'n',
  });
  expect(readSettings({ offset: 0 }, renderer).offset).toEqual(all(0));
});

test('motion is a preset, or springs laid over the smooth one', () => {
  const enter = { stiffness: 100, damping: 10 };
  expect(readSettings({ motion: 'none' }).motion).toEqual({ fade: 0 });
  expect(readSettings({ motion: { enter } }).motion).toEqual({ ...MOTION_PRESETS.smooth, enter });
});
