// One suite for sonner-native and for our entry. `differs` marks where they part on purpose.
// It runs under Jest, since the test phone has no native side for Reanimated, Worklets or SVG.
import 'react-native-gesture-handler/jestSetup';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { StrictMode, type ReactNode } from 'react';
import { Text, View } from 'react-native';
import { GestureHandlerRootView } from 'react-native-gesture-handler';
import * as melba from 'react-native-melba/compat/sonner-native';
import { SafeAreaInsetsContext } from 'react-native-safe-area-context';
import * as real from 'sonner-native';
import { drag, run, wait } from '../jest/events';
import { forgiveFindNodeHandle, takeLogs } from '../jest/logs';
import { lineageOf, styleOf } from '../jest/styles';

jest.mock('react-native-worklets', () => jest.requireActual('react-native-worklets/src/mock'));
jest.mock('react-native-reanimated', () => ({
  ...jest.requireActual<object>('react-native-reanimated/mock'),
  useReducedMotion: () => false,
}));

// sonner-native's gestures have no test id, so they are caught on the way to the detector.
type Handlers = Record<string, (event?: object) => void>;
let mockGestures: { handlers: Handlers }[];
jest.mock('react-native-gesture-handler', () => {
  const actual = jest.requireActual<object>('react-native-gesture-handler');
  function GestureDetector(props: {
    gesture: { toGestureArray(): typeof mockGestures };
    children: ReactNode;
  }) {
    mockGestures = props.gesture.toGestureArray();
    return props.children;
  }
  return new Proxy(actual, {
    get: (target, key) => (key === 'GestureDetector' ? GestureDetector : Reflect.get(target, key)),
  });
});

const MESSAGES = { loading: 'Saving', success: () => 'Saved', error: 'Failed' };
const INSETS = { top: 59, bottom: 34, left: 0, right: 0 };
/** Long enough for a toast that has closed to leave. */
const EXIT_MS = 400;

const App = ({ children }: { children?: ReactNode }) => (
  <GestureHandlerRootView>
    <SafeAreaInsetsContext.Provider value={INSETS}>{children}</SafeAreaInsetsContext.Provider>
  </GestureHandlerRootView>
);

function deferred() {
  let settlers!: { resolve(value: unknown): void; reject(reason: unknown): void };
  const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}

const callbacks = () => ({ onDismiss: jest.fn(), onAutoClose: jest.fn() });
const countOf = (text: string) => screen.queryAllByText(text).length;
const textStyle = (text: string) => styleOf(screen.getByText(text));
const stylesAround = (text: string) => lineageOf(screen.getByText(text)).map(styleOf);
const cardStyle = (text: string) => stylesAround(text).find((style) => style.backgroundColor)!;
const viewsWith = (name: string, value: unknown) =>
  screen.container.queryAll((view) => styleOf(view)[name] === value);
const countSpinners = () =>
  screen.container.queryAll(({ type }) => type === 'ActivityIndicator').length;

test('both have the same values, and the same calls on them', () => {
  const keys = (value: object) => Object.keys(value).sort();
  expect(keys(melba)).toEqual(keys(real));
  expect(keys(melba.toast)).toEqual(keys(real.toast));
});

describe.each([
  ['sonner-native', real as typeof melba],
  ['compat/sonner-native', melba],
])('%s', (_name, { toast, Toaster }) => {
  const isReal = Toaster !== melba.Toaster;
  const differs = <Value,>(values: { real: Value; melba: Value }) =>
    isReal ? values.real : values.melba;

  async function show<Result>(fire: () => Result, props?: melba.ToasterProps): Promise<Result> {
    await render(<Toaster {...props} />, { wrapper: App });
    let result!: Result;
    await run(() => (result = fire()));
    return result;
  }

  async function expectToCloseIn(ms: number, onAutoClose: unknown): Promise<void> {
    await wait(ms - 1);
    expect(onAutoClose).not.toHaveBeenCalled();
    await wait(1);
    expect(onAutoClose).toHaveBeenCalledTimes(1);
  }

  async function swipe(text: string, { x = 0, y = 0 }): Promise<void> {
    if (!isReal) return drag(screen.getByText(text), { x, y });
    const { onChange, onFinalize } = mockGestures[1]!.handlers;
    await run(() => [onChange!({ translationX: x, translationY: y }), onFinalize!()]);
    await wait(1);
  }

  afterEach(async () => {
    await run(() => toast.dismiss());
    await wait(EXIT_MS);
  });

  describe('calls', () => {
    test('ids count up, a given one is kept, and repeats do not merge', async () => {
      const ids = await show(() => [toast('Hi'), toast('Hi'), toast.error('No', { id: 'own' })]);
      expect(ids).toEqual([expect.any(Number), Number(ids[0]) + 1, 'own']);
      expect([countOf('Hi'), countOf('No')]).toEqual([2, 1]);
    });

    test.each([
      ['success', {}, {}, 4300],
      ['loading', {}, {}, 4300],
      ['loading', {}, { duration: 500 }, 800],
      ['error', { duration: 200 }, { duration: 500 }, 500],
      ['info', { duration: 0 }, {}, 300],
      ['warning', { action: { label: 'Undo', onClick() {} } }, {}, 4300],
    ] as const)('toast.%s with %j under %j lasts %i ms', async (variant, options, props, ms) => {
      const { onDismiss, onAutoClose } = callbacks();
      const id = await show(
        () => toast[variant]('Hi', { ...options, onDismiss, onAutoClose }),
        props,
      );
      await expectToCloseIn(ms, onAutoClose);
      expect([onAutoClose.mock.calls, onDismiss.mock.calls]).toEqual([[[id]], []]);
    });

    test('a patch keeps every option but the duration, and restarts the time', async () => {
      const { onAutoClose } = callbacks();
      const options = { description: 'photo.jpg', duration: Infinity, onAutoClose };
      const id = await show(() => toast.loading('Saving', options), { duration: 500 });
      await wait(9000);
      await run(() => toast.success('Saved', { id }));
      expect(['Saving', 'Saved', 'photo.jpg'].map(countOf)).toEqual([0, 1, 1]);
      expect(countSpinners()).toBe(0);
      await expectToCloseIn(800, onAutoClose);
    });

    test('a wiggle restarts the time', async () => {
      const { onAutoClose } = callbacks();
      const id = await show(() => toast('Hi', { duration: 500, onAutoClose }));
      await wait(600);
      await run(() => [toast.wiggle(id), toast.wiggle('unknown')]);
      await expectToCloseIn(800, onAutoClose);
    });

    test('toast.dismiss runs onAutoClose, and returns its argument', async () => {
      const { onDismiss, onAutoClose } = callbacks();
      await show(() => ['a', 'b'].map((id) => toast(id, { id, onDismiss, onAutoClose })));
      await run(() => expect([toast.dismiss('b'), toast.dismiss()]).toEqual(['b', undefined]));
      expect([onAutoClose.mock.calls, onDismiss.mock.calls]).toEqual([[['b'], ['a']], []]);
      await wait(EXIT_MS);
      expect(['a', 'b'].map(countOf)).toEqual([0, 0]);
    });

    test('a toast beyond visibleToasts is out of sight', async () => {
      await show(() => ['a', 'b', 'c'].map((id) => toast(id, { id })), { visibleToasts: 2 });
      expect(['a', 'b', 'c'].map(countOf)).toEqual([0, 1, 1]);
      await run(() => toast.dismiss('c'));
      expect(countOf('a')).toBe(differs({ real: 0, melba: 1 }));
    });
  });

  describe('presses and swipes', () => {
    test('an action and onPress get no argument, and leave the toast open', async () => {
      const [onClick, onPress] = [jest.fn(), jest.fn()];
      await show(() => toast('Hi', { action: { label: 'Undo', onClick }, onPress }));
      await fireEvent.press(screen.getByText('Undo'));
      await fireEvent.press(screen.getByText('Hi'));
      await wait(EXIT_MS);
      expect([onClick.mock.calls.length, onPress.mock.calls]).toEqual([1, [[]]]);
      expect(countOf('Hi')).toBe(1);
    });

    test.each([
      ['cancel', () => fireEvent.press(screen.getByText('Not now'))],
      ['the close button', () => fireEvent.press(viewsWith('margin', 7)[0]!)],
      ['a swipe', () => swipe('Hi', { y: -80 })],
    ])('%s runs onDismiss', async (way, close) => {
      const { onDismiss, onAutoClose } = callbacks();
      const cancel = { label: 'Not now', onClick: jest.fn() };
      const id = await show(() => toast('Hi', { cancel, onDismiss, onAutoClose }), {
        closeButton: true,
        styles: { closeButton: { margin: 7 } },
      });
      await close();
      await wait(EXIT_MS);
      expect([onDismiss.mock.calls, onAutoClose.mock.calls]).toEqual([[[id]], []]);
      expect([countOf('Hi'), cancel.onClick.mock.calls.length]).toEqual([0, +(way === 'cancel')]);
    });

    test.each([
      [{}, {}, { y: 80 }, false],
      [{}, {}, { x: -300 }, false],
      [{ position: 'bottom-center' }, {}, { y: 80 }, true],
      [{}, { position: 'bottom-center' }, { y: 80 }, true],
      [{ swipeToDismissDirection: 'left' }, {}, { x: -300 }, true],
      [{ swipeToDismissDirection: 'left' }, {}, { y: -80 }, false],
      [{}, { dismissible: false }, { y: -80 }, false],
    ] as const)('under %j with %j, a swipe of %j closes: %s', async (props, own, by, closes) => {
      const { onDismiss } = callbacks();
      await show(() => toast('Hi', { ...own, onDismiss }), props);
      await swipe('Hi', by);
      expect(onDismiss).toHaveBeenCalledTimes(Number(closes));
    });
  });

  describe('toast.promise', () => {
    test('waits for as long as it takes, and gives its duration to the outcome', async () => {
      const { promise, resolve } = deferred();
      const { onAutoClose } = callbacks();
      const styles = { loading: { title: { fontSize: 11 } }, success: { title: { fontSize: 12 } } };
      const options = { description: 'photo.jpg', duration: 500, styles, onAutoClose };
      await show(() =>
        toast.promise(promise, { ...MESSAGES, ...options, success: (name) => `Saved ${name}` }),
      );
      await swipe('Saving', { y: -80 });
      await wait(9000);
      expect([textStyle('Saving').fontSize, countSpinners()]).toEqual([11, 1]);
      await run(() => resolve('it'));
      expect([textStyle('Saved it').fontSize, countSpinners()]).toEqual([12, 0]);
      expect(countOf('photo.jpg')).toBe(1);
      await expectToCloseIn(800, onAutoClose);
    });

    test('shows a rejection by a title or a function', async () => {
      await show(() => {
        toast.promise(Promise.reject('full'), MESSAGES);
        toast.promise(Promise.reject('full'), { ...MESSAGES, error: (why) => `Disk ${why}` });
      });
      expect(['Failed', 'Disk full'].map(countOf)).toEqual([1, 1]);
    });

    test.each(['resolve', 'reject'] as const)('stays quiet on %s once closed', async (settle) => {
      const pending = deferred();
      const [success, error] = [jest.fn(() => 'Saved'), jest.fn(() => 'Failed')];
      const id = await show(() => toast.promise(pending.promise, { ...MESSAGES, success, error }));
      await run(() => toast.dismiss(id));
      await run(() => pending[settle]('it'));
      await wait(EXIT_MS);
      expect(['Saving', 'Saved', 'Failed'].map(countOf)).toEqual([0, 0, 0]);
      expect([success.mock.calls, error.mock.calls]).toEqual([[], []]);
    });

    test('a success function that throws is a failure', async () => {
      const success = () => JSON.parse('{');
      await show(() => toast.promise(Promise.resolve(), { ...MESSAGES, success }));
      expect(countOf('Failed')).toBe(1);
      expect(takeLogs()).toHaveLength(differs({ real: 0, melba: 1 }));
    });

    test('a response that is not ok', async () => {
      await show(() => toast.promise(Promise.resolve({ ok: false, status: 500 }), MESSAGES));
      expect(countOf(differs({ real: 'Saved', melba: 'Failed' }))).toBe(1);
    });
  });

  describe('named Toasters', () => {
    const Both = ({ hasSheet = true }) => (
      <StrictMode>
        <Toaster style={{ margin: 1 }} />
        {hasSheet && <Toaster id="sheet" style={{ margin: 2 }} />}
      </StrictMode>
    );
    afterEach(forgiveFindNodeHandle);

    test('a toast waits for its Toaster, stays there when patched, and goes with it', async () => {
      const { onDismiss, onAutoClose } = callbacks();
      await render(<Both hasSheet={false} />, { wrapper: App });
      await run(() => toast('Early', { id: 'a', toasterId: 'sheet', onDismiss, onAutoClose }));
      await wait(9000);
      expect(takeLogs()).toEqual([expect.stringContaining('<Toaster id="sheet" />')]);

      await screen.rerender(<Both />);
      await wait(100);
      await run(() => [toast('Patched', { id: 'a' }), toast('Root')]);
      expect([cardStyle('Root').margin, cardStyle('Patched').margin]).toEqual([1, 2]);

      await screen.rerender(<Both hasSheet={false} />);
      await wait(100);
      await screen.rerender(<Both />);
      expect(['Root', 'Patched'].map(countOf)).toEqual([1, 0]);
      expect([onDismiss.mock.calls, onAutoClose.mock.calls]).toEqual([[], []]);
    });
  });

  describe('the look', () => {
    test.each([
      [{ theme: 'light' }, {}, '#ffffff'],
      [{ theme: 'dark' }, {}, '#181313'],
      [{ theme: 'light', invert: true }, {}, '#181313'],
      [{ theme: 'dark', invert: true }, { invert: false }, '#181313'],
      [{ richColors: true }, {}, '#ecfdf3'],
      [{ theme: 'dark' }, { richColors: true }, '#001f0f'],
    ] as const)('under %j with %j the card is %s', async (props, options, color) => {
      await show(() => toast.success('Hi', options), props);
      const { backgroundColor, ...measures } = cardStyle('Hi');
      expect(String(backgroundColor).replace(/^#fff$/, '#ffffff')).toBe(color);
      expect(measures).toMatchObject({ padding: 16, borderRadius: 16, marginHorizontal: 16 });
    });

    test.each([
      ['toastContainer'],
      ['toastContent'],
      ['textContainer'],
      ['title'],
      ['description'],
      ['buttons'],
      ['closeButton'],
      ['closeButtonIcon'],
    ])('the slot %s takes toastOptions, then the Toaster, then the toast', async (slot) => {
      const styles = { [slot]: { right: 103 } };
      await show(() => toast('Hi', { description: 'There', closeButton: true, styles }), {
        toastOptions: { [`${slot}Style`]: { top: 101, left: 101, right: 101 } },
        styles: { [slot]: { left: 102, right: 102 } },
      });
      expect(styleOf(viewsWith('top', 101)[0]!)).toMatchObject({ left: 102, right: 103 });
    });

    test('the card and its buttons take their styles in order', async () => {
      const names = ['top', 'left', 'right', 'bottom', 'start', 'end'];
      const from = (rank: number) => Object.fromEntries(names.slice(rank).map((it) => [it, rank]));
      const options = {
        style: from(5),
        styles: { toast: from(3) },
        action: { label: 'Undo', onClick() {} },
        cancel: { label: 'Not now', onClick() {} },
        actionButtonTextStyle: { color: 'red' },
        cancelButtonStyle: { margin: 9 },
      };
      await show(() => toast.error('Hi', options), {
        style: from(4),
        styles: { toast: from(2) },
        toastOptions: {
          style: from(0),
          error: from(1),
          actionButtonStyle: { margin: 8 },
          actionButtonTextStyle: { color: 'blue', fontSize: 20 },
          cancelButtonTextStyle: { color: 'green' },
        },
      });
      expect(names.map((name) => cardStyle('Hi')[name])).toEqual([0, 1, 2, 3, 4, 5]);
      expect(stylesAround('Undo').slice(0, 2)).toMatchObject([
        { color: 'red', fontSize: 20 },
        { margin: 8 },
      ]);
      expect(stylesAround('Not now').slice(0, 2)).toMatchObject([
        { color: 'green' },
        { margin: 9 },
      ]);
    });

    test.each([
      [{ unstyled: true }, {}],
      [{ toastOptions: { unstyled: true } }, {}],
      [{}, { unstyled: true }],
    ])('under %j with %j there is no built-in style', async (props, options) => {
      await show(() => toast('Hi', options), props);
      expect([cardStyle('Hi'), textStyle('Hi')]).toEqual([undefined, {}]);
    });

    test('elements stand in for the buttons, the icon and the background', async () => {
      const names = ['action', 'cancel', 'close', 'icon', 'backgroundComponent'];
      const options = Object.fromEntries(names.map((name) => [name, <Text>{name}</Text>]));
      const id = await show(() => toast('Hi', options));
      expect(names.map(countOf)).toEqual([1, 1, 1, 1, 1]);
      expect(cardStyle('Hi')).toMatchObject({ backgroundColor: 'transparent', overflow: 'hidden' });
      await run(() => toast('Hi', { id, dismissible: false }));
      expect(countOf('close')).toBe(0);
    });

    test('icons replace those of the variants, and loadingIcon the spinner', async () => {
      const fire = () => [toast('a'), toast.loading('b', { icon: <Text>Own</Text> })];
      await show(fire, { icons: { info: <Text>Info</Text> }, loadingIcon: <Text>Wait</Text> });
      expect(['Info', 'Own', 'Wait'].map(countOf)).toEqual([1, 0, differs({ real: 0, melba: 1 })]);
    });

    test('font scaling is the toast’s, or else the Toaster’s', async () => {
      const options = { description: 'There', action: { label: 'Undo', onClick() {} } };
      await show(() => toast('Hi', { ...options, maxFontSizeMultiplier: 2 }), {
        allowFontScaling: false,
        maxFontSizeMultiplier: 3,
      });
      for (const text of ['Hi', 'There', 'Undo']) {
        const scaling = { allowFontScaling: false, maxFontSizeMultiplier: 2 };
        expect(screen.getByText(text).props).toMatchObject(scaling);
      }
    });

    test('custom content has no card, and lies in both wrappers while it is open', async () => {
      const id = await show(() => toast.custom(<Text>Mine</Text>), {
        ToasterOverlayWrapper: (props) => <View testID="overlay" {...props} />,
        ToastWrapper: ({ toastId, ...props }) => <View testID={`toast ${toastId}`} {...props} />,
      });
      const around = lineageOf(screen.getByText('Mine')).map(({ props }) => props.testID);
      expect(around).toEqual(expect.arrayContaining([`toast ${id}`, 'overlay']));
      expect(cardStyle('Mine')).toBeUndefined();
      await run(() => toast.dismiss(id));
      await wait(EXIT_MS);
      expect(screen.queryByTestId('overlay')).toBeNull();
    });

    test.each([
      [{}, 'top', 67],
      [{ offset: 100 }, 'top', 100],
      [{ position: 'bottom-center' }, 'bottom', 42],
      [{ position: 'bottom-center', offset: 4 }, 'bottom', 4],
      [{ position: 'bottom-center', offset: 4, positionerStyle: { bottom: 90 } }, 'bottom', 90],
    ] as const)('under %j a toast is, from the %s, %i away', async (props, edge, distance) => {
      await show(() => toast('Hi'), props);
      await wait(1000);
      // Under Jest no animation moves a value, so the entrance's own distance is left out.
      const offsets = stylesAround('Hi').map((style) => style[edge] ?? 0);
      expect(offsets.reduce((sum, offset) => sum + offset, 0)).toBe(distance);
    });
  });
});
