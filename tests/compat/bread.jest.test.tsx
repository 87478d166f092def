// One suite for react-native-bread and for our entry. `differs` marks where they part on purpose,
// and each use has its row in docs/migrating-from-bread.md.
import 'react-native-gesture-handler/jestSetup';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { StrictMode, useSyncExternalStore, type ReactNode } from 'react';
import { Dimensions, I18nManager, Modal, Platform, processColor, Text } from 'react-native';
import * as real from 'react-native-bread';
import { GestureHandlerRootView, State } from 'react-native-gesture-handler';
import { fireGestureHandler } from 'react-native-gesture-handler/jest-utils';
import { toast as mainToast } from 'react-native-melba';
import * as melba from 'react-native-melba/compat/bread';
import { resetToasts } from 'react-native-melba/testing';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import type { TestInstance } from 'test-renderer';
import { drag, run, setAppState, spoken, wait } from '../jest/events';
import { forgiveFindNodeHandle, takeLogs } from '../jest/logs';
import { distanceFrom, isRightOf, lineageOf, styleOf } from '../jest/styles';

jest.mock('react-native-worklets', () => jest.requireActual('react-native-worklets/src/mock'));
jest.mock('react-native-reanimated', () => ({
  ...jest.requireActual<object>('react-native-reanimated/mock'),
  // The mock's own gives `undefined`, which would leave bread's cards nowhere.
  interpolate: jest.requireActual<{ interpolate: unknown }>(
    'react-native-reanimated/src/interpolation',
  ).interpolate,
}));

// An app that uses bread has the native code of react-native-screens.
jest.mock('react-native-screens', () => {
  jest.requireActual<typeof import('react-native')>('react-native').NativeModules.RNSModule = {};
  return jest.requireActual('react-native-screens');
});

// Bread's swipe has no test id, so its recogniser is caught on the way to the detector.
let mockGesture: Parameters<typeof fireGestureHandler>[0];
jest.mock('react-native-gesture-handler', () => {
  const actual = jest.requireActual<typeof import('react-native-gesture-handler')>(
    'react-native-gesture-handler',
  );
  const { createElement } = jest.requireActual<typeof import('react')>('react');
  const GestureDetector = (props: { gesture: typeof mockGesture }) => {
    mockGesture = props.gesture;
    return createElement(actual.GestureDetector, props as never);
  };
  return new Proxy(actual, {
    get: (target, key) => (key === 'GestureDetector' ? GestureDetector : Reflect.get(target, key)),
  });
});

const MESSAGES = { loading: 'Saving', success: 'Saved', error: 'Failed' };
const INSETS = { top: 59, bottom: 34, left: 0, right: 0 };
const METRICS = { frame: { x: 0, y: 0, ...Dimensions.get('window') }, insets: INSETS };

const isIos = Platform.OS === 'ios';
const settle = () => wait(500);

const App = ({ children }: { children: ReactNode }) => (
  <GestureHandlerRootView>
    <SafeAreaProvider initialMetrics={METRICS}>{children}</SafeAreaProvider>
  </GestureHandlerRootView>
);

/** Runs the calls, and gives both packages the time to draw. */
async function fire<Result>(calls: () => Result): Promise<Result> {
  let result!: Result;
  await run(() => (result = calls()));
  await settle();
  return result;
}

function deferred() {
  let settlers!: { resolve(value: unknown): void; reject(reason: unknown): void };
  const promise = new Promise((resolve, reject) => (settlers = { resolve, reject }));
  return { promise, ...settlers };
}

const countOf = (text: string) => screen.queryAllByText(text).length;
const textView = (text: string) => screen.getByText(text, { includeHiddenElements: true });
const isIconOnTheRight = () => isRightOf(textView('Icon'), textView('Title'));
const textStyle = (text: string) => styleOf(screen.getByText(text));
const cardOf = (text: string) =>
  lineageOf(screen.getByText(text)).find((view) => styleOf(view).backgroundColor)!;
const closeButtonOf = (text: string): TestInstance | undefined =>
  cardOf(text).queryAll(({ props }) => props.accessible && props.onClick)[0];

test('both have the same values, and the same calls on them', () => {
  const keys = (value: object) => Object.keys(value).sort();
  expect(keys(melba)).toEqual(keys(real));
  expect(keys(melba.toast)).toEqual(keys(real.toast));
  expect(real.toastStore).toMatchObject(
    Object.fromEntries(keys(melba.toastStore).map((key) => [key, expect.any(Function)])),
  );
  expect(melba.toastStore.getTheme()).toEqual(real.toastStore.getTheme());
});

describe.each([
  ['react-native-bread', real as unknown as typeof melba],
  ['compat/bread', melba],
])('%s', (_, bread) => {
  const { toast, toastStore, BreadLoaf, ToastContainer, ToastPortal } = bread;
  const isOurs = bread === melba;
  const differs = <Value,>(values: { real: Value; ours: Value }) =>
    isOurs ? values.ours : values.real;

  const mount = (config?: melba.ToastConfig) =>
    render(<BreadLoaf config={config} />, { wrapper: App });
  const open = () => toastStore.getState().visibleToasts.filter(({ isExiting }) => !isExiting);
  const titles = () => open().map(({ title }) => title);

  async function show<Result>(calls: () => Result, config?: melba.ToastConfig): Promise<Result> {
    await mount(config);
    return fire(calls);
  }

  async function expectToCloseIn(ms: number): Promise<void> {
    await wait(ms - 1);
    expect(open()).toHaveLength(1);
    await wait(1);
    expect(open()).toEqual([]);
  }

  async function swipeAway(text: string, by: { x?: number; y?: number }): Promise<void> {
    const moved = { translationX: by.x ?? 0, translationY: by.y ?? 0 };
    if (isOurs) await drag(screen.getByText(text), by);
    else {
      await run(() =>
        fireGestureHandler(mockGesture, [
          { state: State.BEGAN },
          { state: State.ACTIVE, ...moved },
          moved,
          { state: State.END, ...moved },
        ]),
      );
    }
    await settle();
  }

  afterEach(async () => {
    await run(toast.dismissAll);
    await run(() => toastStore.setConfig(undefined));
  });

  describe('toast', () => {
    test('the plain call is a success, and takes a description, a type and a duration', async () => {
      await show(() => [toast('Saved'), toast('Offline', 'Try later', 'error', 9000)]);
      expect(open()).toMatchObject([
        { title: 'Offline', description: 'Try later', type: 'error', duration: 9000 },
        { title: 'Saved', type: 'success', duration: 4000, createdAt: expect.any(Number) },
      ]);
      expect(['Saved', 'Offline', 'Try later'].map(countOf)).toEqual([1, 1, 1]);
    });

    test.each(['success', 'error', 'info'] as const)(
      '%s takes a description or options',
      async (type) => {
        await show(() => {
          toast[type]('A', 'Text', 7000);
          toast[type]('B', { description: 'Option', duration: 8000 });
          toast[type]('C', { duration: 8000 }, 9000);
        });
        expect(open()).toMatchObject([
          { type, title: 'C', duration: 9000 },
          { type, title: 'B', description: 'Option', duration: 8000 },
          { type, title: 'A', description: 'Text', duration: 7000 },
        ]);
      },
    );

    test.each([
      ['by default', () => toast('A'), {}, 4000],
      ['by the config', () => toast('A'), { defaultDuration: 900 }, 900],
      [
        'by its own duration',
        () => toast.info('A', { duration: 700 }),
        { defaultDuration: 900 },
        700,
      ],
      ['even if it is loading', () => toast('A', undefined, 'loading'), {}, 4000],
    ])('a toast closes on time %s', async (_, call, config, ms) => {
      await mount(config);
      await run(call);
      await expectToCloseIn(ms);
      await settle();
      expect(countOf('A')).toBe(0);
    });

    test('dismiss closes one toast, none without an id, and dismissAll the rest', async () => {
      const id = await show(() => [toast('A'), toastStore.show('B'), toast('C')][1]!);
      await fire(() => [toast.dismiss(id), toast.dismiss('unknown'), toast.dismiss(undefined!)]);
      expect(titles()).toEqual(['C', 'A']);
      await fire(toast.dismissAll);
      expect(['A', 'B', 'C'].map(countOf)).toEqual([0, 0, 0]);
    });

    test('a repeat merges and restarts the time', async () => {
      await show(() => toast('A'));
      await run(() => toast('A'));
      expect(open()).toMatchObject([{ deduplicatedAt: Date.now() }]);
      expect(countOf('×2')).toBe(differs({ real: 0, ours: 1 }));
      await expectToCloseIn(4000);
    });

    test.each([
      [false, undefined, 2],
      [true, false, 2],
      [false, true, 1],
    ])('deduplication %s in the config and %s in the call leaves %i', async (all, own, count) => {
      const call = () => toast.info('A', { deduplication: own });
      await show(() => [call(), call()], { deduplication: all });
      expect(countOf('A')).toBe(count);
    });

    test('the same id replaces a toast', async () => {
      await show(() => toast.info('A', { id: 'x', titleStyle: { fontSize: 30 } }));
      await fire(() => toast.error('B', { id: 'x' }));
      expect(open()).toMatchObject([{ title: 'B', type: 'error' }]);
      expect(textStyle('B').fontSize === 30).toBe(differs({ real: true, ours: false }));
    });
  });

  describe('toast.promise', () => {
    test('one toast goes from loading to success', async () => {
      const { promise, resolve } = deferred();
      const loading = { title: 'Saving', description: 'One moment' };
      const success = { title: 'Saved', duration: 900 };
      const [result] = await show(() => [
        toast.promise(promise, { ...MESSAGES, loading, success }),
      ]);
      await wait(60_000);
      expect(open()).toMatchObject([{ ...loading, type: 'loading' }]);
      const { id } = open()[0]!;
      await run(() => resolve(7));
      expect(await result).toEqual({ success: true, data: 7 });
      expect(open()).toMatchObject([{ id, title: 'Saved', type: 'success' }]);
      await wait(100);
      expect(['Saved', 'Saving', 'One moment'].map(countOf)).toEqual([1, 0, 0]);
      await expectToCloseIn(800);
    });

    test.each([
      [new TypeError('No signal'), 'No signal'],
      ['No signal', 'No signal'],
      [undefined, 'undefined'],
      [{ message: 'No signal' }, differs({ real: '[object Object]', ours: 'No signal' })],
    ])('a rejection with %p resolves to an Error', async (reason, text) => {
      const error = ({ message }: Error) => ({ title: 'Failed', description: message });
      const result = await show(() =>
        toast.promise(Promise.reject(reason), { ...MESSAGES, error }),
      );
      expect(result).toEqual({ success: false, error: expect.any(Error) });
      expect(result.error === reason).toBe(reason instanceof Error);
      expect(open()).toMatchObject([{ type: 'error', title: 'Failed', description: text }]);
    });

    test.each(['resolve', 'reject'] as const)('a dismissed toast stays away on %s', async (end) => {
      const task = deferred();
      await show(() => void toast.promise(task.promise, MESSAGES));
      await fire(toast.dismissAll);
      await fire(() => task[end]('value'));
      expect(open()).toEqual([]);
    });

    test('two promises with the same messages have a toast each', async () => {
      await show(() => [1, 2].map(() => toast.promise(deferred().promise, MESSAGES)));
      expect(titles()).toEqual(['Saving', 'Saving']);
    });

    test('differs: the outcome follows defaultDuration', async () => {
      await show(() => toast.promise(Promise.resolve(), MESSAGES), { defaultDuration: 9000 });
      expect(open()).toMatchObject([{ duration: differs({ real: 4000, ours: 9000 }) }]);
    });

    test('differs: loading stays for more than an hour', async () => {
      await show(() => void toast.promise(deferred().promise, MESSAGES));
      await wait(3_600_000);
      expect(titles()).toEqual(differs({ real: [], ours: ['Saving'] }));
    });

    test('differs: an error function that throws rejects nothing', async () => {
      const error = () => {
        throw new Error('A bug');
      };
      const outcome = await show(() =>
        toast.promise(Promise.reject('No signal'), { ...MESSAGES, error }).then(
          () => 'resolved',
          () => 'rejected',
        ),
      );
      expect([outcome, ...titles(), ...takeLogs()]).toEqual(
        differs({
          real: ['rejected', 'Saving'],
          ours: ['resolved', 'No signal', '[melba] Error: A bug'],
        }),
      );
    });
  });

  describe('custom content', () => {
    test('it stands in a row on a styled card, with no close button', async () => {
      await show(() => toast.custom(<Text>Mine</Text>, { style: { borderWidth: 2 } }), {
        colors: { info: { background: 'navy' } },
        toastStyle: { borderWidth: 1, borderRadius: 3 },
      });
      expect(styleOf(cardOf('Mine'))).toMatchObject({
        backgroundColor: 'navy',
        borderWidth: 2,
        borderRadius: 3,
        flexDirection: 'row',
      });
      expect(closeButtonOf('Mine')).toBeUndefined();
    });

    test('a render function gets the id, the type, dismiss and isExiting', async () => {
      const draw = jest.fn<melba.CustomContentRenderFn>(() => <Text>Mine</Text>);
      const id = await show(() => toast.custom(draw, { type: 'error', dismissible: false }));
      const [props] = draw.mock.lastCall!;
      expect(props).toEqual({ id, type: 'error', isExiting: false, dismiss: expect.any(Function) });
      await fire(props.dismiss);
      expect(draw.mock.lastCall![0].isExiting).toBe(true);
      expect(countOf('Mine')).toBe(0);
    });

    test('customContent takes the place of the text, which only we announce', async () => {
      await show(() => toast.success('Saved', { customContent: () => <Text>Mine</Text> }));
      await fire(() => toast.custom(<Text>Node</Text>));
      expect(['Mine', 'Saved'].map(countOf)).toEqual([1, 0]);
      expect(spoken()).toEqual(differs({ real: [], ours: ['Saved', 'Node'] }));
    });
  });

  describe('the config and the options over it', () => {
    test.each([
      [{}, 'top', 2],
      [{ offset: 30 }, 'top', 32],
      [{ position: 'bottom', offset: 30 }, 'bottom', 32],
    ] as const)('%j puts a toast at the %s, %i from the safe area', async (config, edge, gap) => {
      await show(() => toast('A'), config);
      // Under Jest neither card slides in, so the view that it comes to rest in is read.
      const holder = lineageOf(cardOf('A')).findLast((view) => styleOf(view).transform)!.parent!;
      expect(distanceFrom(edge, holder)).toBe(INSETS[edge] + gap);
      expect(distanceFrom('left', holder)).toBe(16);
    });

    test.each([
      [{}, ['D', 'C', 'B']],
      [{ maxStack: 2 }, ['D', 'C']],
      [{ maxStack: 4 }, ['D', 'C', 'B', 'A']],
      [{ stacking: false, maxStack: 4 }, ['D']],
    ])('%j keeps %j', async (config, kept) => {
      await mount(config);
      for (const title of 'ABCD') await fire(() => toast(title));
      expect(titles()).toEqual(kept);
      expect([...'DCBA'].filter(countOf)).toEqual(kept);
    });

    test.each([false, true])(
      'rtl: %s decides the side of the icon, but not of custom content',
      async (rtl) => {
        await show(() => toast.info('Title', { icon: <Text>Icon</Text> }), { rtl });
        expect(isIconOnTheRight()).toBe(rtl);
        await fire(() =>
          toast.custom(
            <>
              <Text>First</Text>
              <Text>Second</Text>
            </>,
          ),
        );
        expect(isRightOf(textView('Second'), textView('First'))).toBe(true);
      },
    );

    test('differs: rtl in a right-to-left app does not turn the card back', async () => {
      jest.replaceProperty(I18nManager, 'isRTL', true);
      await show(() => toast.info('Title', { icon: <Text>Icon</Text> }), { rtl: true });
      expect(isIconOnTheRight()).toBe(differs({ real: false, ours: true }));
    });

    test('colours go by type, and what is left out keeps its default', async () => {
      await show(() => [toast.success('A'), toast.error('B')], {
        colors: { success: { accent: 'teal' }, error: { background: 'pink' } },
      });
      const colorsOf = (text: string) => [
        textStyle(text).color,
        styleOf(cardOf(text)).backgroundColor,
      ];
      expect(['A', 'B'].map(colorsOf)).toEqual([
        ['teal', '#FFFFFF'],
        ['#F05964', 'pink'],
      ]);
    });

    test("a toast's styles merge over the config's", async () => {
      const [shared, own] = [{ marginTop: 1, marginBottom: 1 }, { marginBottom: 2 }];
      await show(
        () =>
          toast.info('A', { description: 'B', style: own, titleStyle: own, descriptionStyle: own }),
        { toastStyle: shared, titleStyle: shared, descriptionStyle: shared },
      );
      for (const style of [styleOf(cardOf('A')), textStyle('A'), textStyle('B')]) {
        expect(style).toMatchObject({ marginTop: 1, marginBottom: 2 });
      }
    });

    const icon =
      (name: string): melba.IconRenderFn =>
      ({ color, size }) => <Text>{`${name} ${color} ${size}`}</Text>;

    test.each([
      ["the config's", undefined, ['config teal 28']],
      ['a function', icon('own'), ['own teal 28']],
      ['a node', <Text key="own">own</Text>, ['own']],
      ['null, which is as good as none', null, ['config teal 28']],
      ['false, which is too', false, ['config teal 28']],
    ])('the icon may be %s', async (_, own, drawn) => {
      await show(() => toast.info('A', { icon: own }), {
        icons: { info: icon('config') },
        colors: { info: { accent: 'teal' } },
      });
      const texts = screen.queryAllByText(/own|config/, { includeHiddenElements: true });
      expect(texts.map(({ children }) => children[0])).toEqual(drawn);
    });

    test.each([
      [{}, {}, true],
      [{ showCloseButton: false }, {}, false],
      [{}, { showCloseButton: false }, false],
      [{ showCloseButton: false }, { showCloseButton: true }, true],
      [{ dismissible: false }, {}, true],
      [{}, { dismissible: false }, true],
      [{ showCloseButton: false }, { dismissible: false }, false],
    ])('%j and %j give a close button: %s', async (config, options, hasOne) => {
      await show(() => toast.info('A', options), config);
      const button = closeButtonOf('A');
      expect(button !== undefined).toBe(hasOne);
      if (button) await fireEvent.press(button);
      expect(titles()).toEqual(hasOne ? [] : ['A']);
    });

    test('a loading toast has no close button', async () => {
      await show(() => toastStore.show('A', '', 'loading', 4000, { showCloseButton: true }));
      expect(closeButtonOf('A')).toBeUndefined();
    });

    test.each([
      [{}, {}, true],
      [{ dismissible: false }, {}, false],
      [{}, { dismissible: false }, false],
      [{ dismissible: false }, { dismissible: true }, true],
    ])('%j and %j let a swipe close the toast: %s', async (config, options, closes) => {
      await show(() => toast.info('A', options), config);
      await swipeAway('A', { y: -80 });
      expect(titles()).toEqual(closes ? [] : ['A']);
    });

    test('a new config restyles an open toast, and goes with its loaf', async () => {
      await show(() => toast('A'), { titleStyle: { fontSize: 20 } });
      await screen.rerender(<BreadLoaf config={{ titleStyle: { fontSize: 30 } }} />);
      await fire(() => toast('B'));
      expect(textStyle('B').fontSize).toBe(30);
      expect(textStyle('A').fontSize).toBe(30);
      await screen.unmount();
      expect(toastStore.getTheme().titleStyle).toEqual({});
    });
  });

  describe('hosts', () => {
    test('a toast fired before the loaf mounts is shown, in StrictMode too', async () => {
      toast('A');
      await render(
        <StrictMode>
          <BreadLoaf config={{ titleStyle: { fontSize: 30 } }} />
        </StrictMode>,
        { wrapper: App },
      );
      await fire(() => {});
      expect(countOf('A')).toBe(1);
      expect(toastStore.getTheme().titleStyle).toEqual({ fontSize: 30 });
      forgiveFindNodeHandle();
    });

    test('ToastContainer draws with what setConfig gave', async () => {
      toastStore.setConfig({ titleStyle: { fontSize: 30 } });
      await render(<ToastContainer />, { wrapper: App });
      await fire(() => toast('A'));
      expect(textStyle('A').fontSize).toBe(30);
    });

    test('ToastPortal draws inside a modal on Android alone', async () => {
      await render(
        <>
          <BreadLoaf />
          <Modal>
            <ToastPortal />
          </Modal>
        </>,
        { wrapper: App },
      );
      await fire(() => toast('A'));
      const inModal = screen
        .getAllByText('A')
        .map((text) => lineageOf(text).some(({ type }) => type === 'Modal'));
      expect(inModal).toEqual(isIos ? [false] : differs({ real: [false, true], ours: [true] }));
    });

    test('differs: of two loaves one draws, and the first gets its config back', async () => {
      const first = <BreadLoaf config={{ offset: 5 }} />;
      await render(
        <>
          {first}
          <BreadLoaf config={{ offset: 9 }} />
        </>,
        { wrapper: App },
      );
      await fire(() => toast('A'));
      expect([countOf('A'), toastStore.getTheme().offset]).toEqual([
        differs({ real: 2, ours: 1 }),
        9,
      ]);
      await screen.rerender(
        <>
          {first}
          {null}
        </>,
      );
      expect(toastStore.getTheme().offset).toBe(differs({ real: 0, ours: 5 }));
    });

    test('differs: with no host, toasts wait for one and for its maxStack', async () => {
      for (const title of 'ABCD') toast(title);
      await wait(60_000);
      await show(() => {}, { maxStack: 4 });
      expect([...'ABCD'].filter(countOf)).toHaveLength(differs({ real: 0, ours: 4 }));
    });
  });

  describe('toastStore', () => {
    test('a listener hears of each change until it stops', async () => {
      const heard: string[] = [];
      await mount();
      const stop = toastStore.subscribe(({ visibleToasts }) => {
        heard.push(
          visibleToasts.map(({ title, isExiting }) => (isExiting ? 'leaving' : title)).join(),
        );
      });
      const id = await fire(() => toastStore.show('A'));
      await fire(() => toastStore.updateToast(id, { title: 'B' }));
      await wait(5000);
      stop();
      await fire(() => toast('C'));
      expect(heard).toEqual(differs({ real: ['A', 'B', 'leaving', ''], ours: ['A', 'B', ''] }));
    });

    test('it serves useSyncExternalStore, in the parent of a loaf with an inline config', async () => {
      function Root() {
        const { visibleToasts } = useSyncExternalStore(toastStore.subscribe, toastStore.getState);
        return (
          <>
            <Text>{`${visibleToasts.length} open`}</Text>
            <BreadLoaf config={{ offset: 1 }} />
          </>
        );
      }
      await render(<Root />, { wrapper: App });
      await fire(() => [toast('A'), toast('B')]);
      expect(countOf('2 open')).toBe(1);
      await fire(toastStore.hideAll);
      expect(countOf('0 open')).toBe(1);
    });

    test.each([
      [{ title: 'B' }, 400],
      [{ duration: 1000 }, 1000],
      [{ duration: 2000 }, 2000],
      [{ type: 'error' as const }, differs({ real: 400, ours: 1000 })],
    ])('updateToast with %j leaves %i ms', async (patch, ms) => {
      await mount();
      let id = '';
      await run(() => (id = toastStore.show('A', 'Text', 'info', 1000)));
      await wait(600);
      await run(() => toastStore.updateToast(id, patch));
      expect(open()).toMatchObject([{ id, description: 'Text', ...patch }]);
      await expectToCloseIn(ms);
    });

    test('differs: updateToast swaps custom content in and out, and opens nothing', async () => {
      const id = await show(() => toastStore.show('A'));
      await fire(() =>
        toastStore.updateToast(id, { options: { customContent: <Text>Mine</Text> } }),
      );
      expect(['A', 'Mine'].map(countOf)).toEqual(differs({ real: [1, 0], ours: [0, 1] }));
      await fire(() => toastStore.updateToast(id, { title: 'B', options: {} }));
      expect(['B', 'Mine'].map(countOf)).toEqual([1, 0]);
      await fire(() => toastStore.hide(id));
      await fire(() => toastStore.updateToast(id, { title: 'C' }));
      expect(open()).toEqual([]);
    });
  });

  describe.each([
    ['GreenCheck', '#28B770', 30],
    ['RedX', '#F05964', 24],
    ['InfoIcon', '#EDBE43', 24],
    ['CloseIcon', '#8993A4', 24],
  ] as const)('%s', (name, color, width) => {
    const Icon = bread[name];
    const paints = () =>
      screen.container
        .queryAll(() => true)
        .map((view) => view.props.fill?.payload ?? processColor(styleOf(view).backgroundColor));

    test('has its colour and size, and takes others', async () => {
      await render(<Icon testID="icon" />);
      expect(paints()).toContain(processColor(color));
      expect(styleOf(screen.getByTestId('icon'))).toMatchObject({ width });
      await render(<Icon testID="icon" fill="teal" width={40} height="40" style={{ margin: 1 }} />);
      expect(paints()).toContain(processColor('teal'));
      expect(paints()).not.toContain(processColor(color));
      expect(styleOf(screen.getByTestId('icon'))).toMatchObject({
        width: 40,
        height: 40,
        margin: 1,
      });
    });
  });

  describe('differs', () => {
    test('every call returns the id', async () => {
      const ids = await show(() => [toast('A'), toast.success('B'), toast.error('C', { id: 'c' })]);
      expect(ids.reverse()).toEqual(open().map(({ id }) => differs({ real: undefined, ours: id })));
    });

    test("dismiss takes the app's own id", async () => {
      await show(() => toast.info('A', { id: 'mine' }));
      await fire(() => toast.dismiss('mine'));
      expect(titles()).toEqual(differs({ real: ['A'], ours: [] }));
    });

    test.each([Infinity, 0])('a duration of %d stays', async (duration) => {
      await show(() => toast.info('A', { duration }));
      await wait(60_000);
      expect(titles()).toEqual(differs({ real: [], ours: ['A'] }));
    });

    test('a negative duration gives the default, and a warning', async () => {
      resetToasts();
      await show(() => toast.info('A', { duration: -1 }));
      expect([open().length, takeLogs().length]).toEqual(differs({ real: [0, 0], ours: [1, 1] }));
    });

    test('a repeat merges into a toast that is not at the front', async () => {
      await show(() => [toast('A'), toast('B'), toast('A')]);
      expect(titles()).toEqual(differs({ real: ['A', 'B', 'A'], ours: ['B', 'A'] }));
    });

    test('an id replaces its toast even without deduplication', async () => {
      await show(() => ['A', 'B'].map((title) => toast.info(title, { id: 'x' })), {
        deduplication: false,
      });
      expect(titles()).toEqual(differs({ real: ['B', 'A'], ours: ['B'] }));
    });

    test('a loading toast that is pushed out waits, and comes back', async () => {
      await show(() => void toast.promise(deferred().promise, MESSAGES), { stacking: false });
      await fire(() => toast('A'));
      expect(countOf('Saving')).toBe(0);
      expect(titles()).toEqual(differs({ real: ['A'], ours: ['A', 'Saving'] }));
      await wait(5000);
      expect(countOf('Saving')).toBe(differs({ real: 0, ours: 1 }));
    });

    test('dismissAll lets the toasts fade', async () => {
      await show(() => toast('A'));
      await run(toast.dismissAll);
      await wait(50);
      expect([open().length, countOf('A')]).toEqual([0, differs({ real: 0, ours: 1 })]);
    });

    test('a sideways swipe closes a toast', async () => {
      await show(() => toast('A'));
      await swipeAway('A', { x: 120 });
      expect(titles()).toEqual(differs({ real: ['A'], ours: [] }));
    });

    test('the time pauses in the background', async () => {
      await show(() => toast('A'));
      await setAppState('background');
      await wait(60_000);
      expect(titles()).toEqual(differs({ real: [], ours: ['A'] }));
      await setAppState('active');
    });

    test("an empty title becomes the type's label", async () => {
      await show(() => toast.error(''));
      expect(countOf('Error')).toBe(differs({ real: 0, ours: 1 }));
    });
  });
});

describe('compat/bread beside the other entries', () => {
  const { toast, toastStore, BreadLoaf } = melba;

  test("a loaf draws the main entry's toasts, which the state leaves out", async () => {
    await render(<BreadLoaf />);
    await fire(() => [mainToast.warning('A', { action: { label: 'Undo' } }), toast('B')]);
    expect(['A', 'Undo', 'B'].map(countOf)).toEqual([1, 1, 1]);
    expect(toastStore.getState().visibleToasts).toMatchObject([{ title: 'B' }]);
  });

  test('resetToasts empties the state', () => {
    toast.info('A', { id: 'x' });
    resetToasts();
    expect(toastStore.getState().visibleToasts).toEqual([]);
  });

  test('a listener that throws stops neither the call nor the other listeners', () => {
    const listener = jest.fn();
    const stops = [() => JSON.parse('{'), listener].map(toastStore.subscribe);
    toast('A');
    stops.forEach((stop) => stop());
    expect(listener).toHaveBeenCalledTimes(1);
    expect(takeLogs()).toEqual([expect.stringContaining('SyntaxError')]);
  });
});
