import { expect, test, vi } from 'vitest';
import { hasCloseButton, letsTouchesThrough } from '../../../../src/toast/core/input/options';
import {
  createApp,
  element,
  expectToCloseIn,
  expectToStay,
  fire,
  setup,
  takeWarnings,
  undo,
} from '../harness';

const noop = () => {};

function toastWith(options, props) {
  const { toast, get } = setup(props);
  return { ...get(toast('a', options)), rowId: undefined };
}

/** Each option with a right value and a wrong one. */
const OPTIONS = [
  ['id', 0, NaN],
  ['type', 'info', 'fatal'],
  ['duration', 10, 'forever'],
  ['position', 'bottom-left', 'left'],
  ['variant', 'pill', 'round'],
  ['icon', element('i'), { name: 'check' }],
  ['accent', 'red', 0xff0000],
  ['action', { ...undo, onPress: noop, accessibilityLabel: 'Undo it' }, { onPress: noop }],
  ['cancel', undo, { ...undo, onPress: 'close' }],
  ['onPress', noop, 'go'],
  ['onShow', noop, 1],
  ['onClose', noop, {}],
  ['dismissible', false, 'no'],
  ['closeButton', true, 1],
  ['dedupe', false, 0],
  ['progress', 'timer', NaN],
  ['urgent', true, 'yes'],
  ['announcement', false, true],
  ['autoFocus', true, 'true'],
  ['styles', { title: { color: 'red' } }, 'color: red'],
  ['classNames', { toast: 'mine' }, 'mine'],
  ['testID', 'mine', 1],
];

test.each([...OPTIONS, ['icon', null], ['icon', noop], ['progress', 0], ['data', false]])(
  'the option %s reaches the toast as %o',
  (name, right) => expect(toastWith({ [name]: right })[name]).toBe(right),
);

test.each(OPTIONS)('a wrong %s gets its default and one warning naming it', (name, _, wrong) => {
  expect(toastWith({ [name]: wrong })).toEqual(toastWith({}));
  toastWith({ [name]: wrong });
  expect(takeWarnings()).toEqual([expect.stringContaining(`"${name}"`)]);
});

test.each(['durration', 'constructor'])(
  'the unknown option %s is ignored with a warning',
  (name) => {
    expect(toastWith({ [name]: 1 })).toEqual(toastWith({}));
    expect(takeWarnings()).toEqual([expect.stringContaining(`no option "${name}"`)]);
  },
);

test('null, false and undefined mean "not given", with no warning', () => {
  expect(toastWith({ action: false, duration: null, position: undefined })).toEqual(toastWith({}));
});

test('production gives the default with no warning', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(toastWith({ duration: -5 }).duration).toBe(4000);
});

test.each([
  [{}, false],
  [{ closeButton: true }, true],
  [{ duration: 0 }, true],
  [{ duration: 0, closeButton: false }, false],
  [{ duration: 0, variant: 'pill' }, false],
  [{ type: 'loading' }, false],
  [{ duration: 0, closeButton: true, dismissible: false }, false],
])('with %j, having a close button is %s', (options, expected) => {
  expect(hasCloseButton(toastWith(options))).toBe(expected);
});

test('only a pill with nothing to press lets touches through', () => {
  expect(letsTouchesThrough(toastWith({ variant: 'pill' }))).toBe(true);
  for (const options of [
    { variant: 'card' },
    { action: undo },
    { cancel: undo },
    { onPress: noop },
    { closeButton: true },
  ]) {
    expect(letsTouchesThrough(toastWith({ variant: 'pill', ...options }))).toBe(false);
  }
});

test("a call outranks its type's defaults, which outrank the common ones", () => {
  const defaults = { duration: 5000, accent: 'grey', error: { accent: 'red' } };
  const error = { type: 'error' };
  expect(toastWith({}, { defaults })).toMatchObject({ duration: 5000, accent: 'grey' });
  expect(toastWith(error, { defaults })).toMatchObject({ duration: 5000, accent: 'red' });
  expect(toastWith({ ...error, accent: 'pink' }, { defaults }).accent).toBe('pink');
});

test.each([undefined, -2])("a type's default of %s falls back to the common one", (duration) => {
  const defaults = { duration: 5000, error: { duration } };
  expect(toastWith({ type: 'error' }, { defaults }).duration).toBe(5000);
  expect(takeWarnings()).toHaveLength(duration ? 1 : 0);
});

test.each(['styles', 'classNames'])('%s merge slot by slot at every level', (name) => {
  const defaults = {
    [name]: { toast: 'all', icon: 'all' },
    error: { [name]: { icon: 'type', title: 'type' } },
  };
  const toast = toastWith({ type: 'error', [name]: { title: 'call' } }, { defaults });
  expect(toast[name]).toEqual({ toast: 'all', icon: 'type', title: 'call' });
});

test('the defaults reach toasts fired before the mount, but their duration ends no loading toast', () => {
  const app = createApp();
  fire(app, 'a');
  fire(app, 'b', { type: 'loading' });
  app.mountToaster({ defaults: { duration: 'short', position: 'center' } });
  expect(app.get('a').position).toBe('center');
  expectToCloseIn(app, 'a', 2000);
  expectToStay(app, 'b');
});

test('callbacks in the defaults run, and do not stop repeats from merging', () => {
  const [onShow, onClose] = [vi.fn(), vi.fn()];
  const app = setup({ defaults: { onShow, onClose } });
  app.toast('a', { data: 7 });
  app.toast('a');
  app.wait(4000);
  expect(onShow).toHaveBeenCalledTimes(1);
  expect(onClose.mock.calls).toMatchObject([['timeout', { data: 7, count: 2 }]]);
});

test("a button with sonner's `onClick` gets a warning that names `onPress`", () => {
  setup().toast('Deleted', { action: { label: 'Undo', onClick() {} } });
  expect(takeWarnings()).toEqual([expect.stringContaining('"onPress"')]);
});
