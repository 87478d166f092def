// One suite for react-native-toast-message and for the drop-in.
import { beforeEach, describe, expect, jest, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { createContext, StrictMode, useContext, useEffect, useState } from 'react';
import { Animated, DeviceEventEmitter, Dimensions, Platform, Text, View } from 'react-native';
import * as melba from 'react-native-melba/compat/toast-message';
import * as original from 'react-native-toast-message';
import { drag, run, setAppState, spoken, wait } from '../jest/events';
import { forgiveFindNodeHandle, takeLogs } from '../jest/logs';
import { distanceFrom, lineageOf, styleOf } from '../jest/styles';

const WINDOW = Dimensions.get('window');
const CARD_HEIGHT = 60;

const isIos = Platform.OS === 'ios';
const card = () => screen.getByTestId('toastTouchableContainer');

/** Long enough for the original's spring to end. */
const rest = () => wait(2000);

/** The preset's native driver moves no value, so this has JavaScript drive them. */
function animateInJavaScript(): void {
  for (const name of ['spring', 'timing'] as const) {
    const animate = Animated[name];
    jest
      .spyOn(Animated, name)
      .mockImplementation((value, config) => animate(value, { ...config, useNativeDriver: false }));
  }
}

/** Tells the views around the card their heights: the window's for one that fills it. */
async function reportHeights(): Promise<void> {
  for (const view of lineageOf(card()).filter(({ props }) => props.onLayout)) {
    const { top, bottom } = styleOf(view);
    const height = top === 0 && bottom === 0 ? WINDOW.height : CARD_HEIGHT;
    const layout = { x: 0, y: 0, width: WINDOW.width, height };
    await fireEvent(view, 'layout', { nativeEvent: { layout } });
  }
}

function sendKeyboard(event: 'keyboardDidShow' | 'keyboardDidHide', height: number): Promise<void> {
  const endCoordinates = { screenY: WINDOW.height - height, height };
  return run(() => DeviceEventEmitter.emit(event, { endCoordinates }));
}

function fail(): never {
  throw new Error('Broken');
}

test('both have the same exports', () => {
  expect(Object.keys(melba).sort()).toEqual(Object.keys(original).sort());
});

describe.each([
  ['react-native-toast-message', original as typeof melba],
  ['the drop-in', melba],
])('%s', (_name, library) => {
  const { default: Toast, BaseToast, SuccessToast, ErrorToast, InfoToast } = library;
  const isOurs = library === melba;
  const show = (params: melba.ToastShowParams) => run(() => Toast.show(params));

  async function start(params: melba.ToastShowParams, props?: melba.ToastProps): Promise<void> {
    await render(<Toast {...props} />);
    await show({ text1: 'Saved', ...params });
  }

  describe('cards', () => {
    test.each([
      ['#D8D8D8', BaseToast],
      ['#69C779', SuccessToast],
      ['#FE6301', ErrorToast],
      ['#87CEFA', InfoToast],
    ])('the card with the edge %s', async (borderLeftColor, Card) => {
      await render(<Card text1="One" text2="Two" />);
      expect(styleOf(card())).toMatchObject({
        width: 340,
        height: 60,
        borderRadius: 6,
        borderLeftWidth: 5,
        borderLeftColor,
        backgroundColor: '#FFF',
      });
      expect(screen.getByTestId('toastContentContainer')).toHaveStyle({ paddingHorizontal: 25 });
      expect(screen.getByTestId('toastText1')).toHaveStyle({
        fontSize: 12,
        fontWeight: 'bold',
        color: '#000',
      });
      expect(screen.getByTestId('toastText2')).toHaveStyle({ fontSize: 10, color: '#979797' });
      expect(screen.getByText('One')).toHaveProp('numberOfLines', 1);
    });

    test("a style takes away a variant's colour, and empty text draws nothing", async () => {
      await render(<ErrorToast style={{ height: 80 }} text1="" />);
      expect(styleOf(card())).toMatchObject({ height: 80, borderLeftColor: '#D8D8D8' });
      expect(screen.queryByTestId(/toastText/)).toBeNull();
    });

    test('each prop reaches its part', async () => {
      await render(
        <BaseToast
          testID="my"
          text1="1"
          text2="2"
          text1NumberOfLines={0}
          text2NumberOfLines={3}
          text1Style={{ color: 'red' }}
          text1Props={{ selectable: true }}
          text2Props={{ style: { margin: 2 } }}
          contentContainerStyle={{ paddingHorizontal: 4 }}
          contentContainerProps={{ nativeID: 'content' }}
          touchableContainerProps={{ accessibilityHint: 'Opens' }}
          renderLeadingIcon={() => <Text>a</Text>}
          renderTrailingIcon={() => <Text>z</Text>}
        />,
      );
      const part = (name: string) => screen.getByTestId(`my${name}`);
      expect(part('TouchableContainer')).toHaveTextContent('a12z');
      expect(part('TouchableContainer')).toHaveProp('accessibilityHint', 'Opens');
      expect(part('ContentContainer')).toHaveStyle({ paddingHorizontal: 4 });
      expect(part('ContentContainer')).toHaveProp('nativeID', 'content');
      expect(part('Text1').props).toMatchObject({ numberOfLines: 0, selectable: true });
      expect(part('Text1')).toHaveStyle({ color: 'red', fontSize: 12 });
      expect(part('Text2')).toHaveProp('numberOfLines', 3);
      expect(styleOf(part('Text2'))).toEqual({ margin: 2 });
    });

    test.each([
      [undefined, '#69C779'],
      ['error', '#FE6301'],
      ['info', '#87CEFA'],
    ])('the type %s picks its card', async (type, borderLeftColor) => {
      await start({ type, text2: 'More', text2Style: { color: 'red' } });
      expect(screen.getByTestId('toastAnimatedContainer')).toContainElement(card());
      expect(card()).toHaveStyle({ borderLeftColor });
      expect(screen.getByText('More')).toHaveStyle({ color: 'red' });
    });
  });

  describe('callbacks and time', () => {
    test('onShow runs within show, and onHide within every hide', async () => {
      const [onShow, onHide] = [jest.fn(), jest.fn()];
      await render(<Toast {...{ onShow, onHide }} />);
      await run(() => {
        Toast.hide();
        expect(onHide).toHaveBeenCalledTimes(1);
        Toast.show({ text1: 'Saved' });
        expect(onShow.mock.calls).toEqual([[{ text1: 'Saved' }]]);
      });
      await run(() => {
        Toast.hide();
        expect(onHide).toHaveBeenCalledTimes(2);
      });
      await wait(5000);
      expect(onHide.mock.calls).toEqual([[], []]);
    });

    test("a call's callbacks replace those of <Toast>", async () => {
      const [general, own] = [jest.fn(), jest.fn()];
      const all = (callback: () => void) => ({
        onShow: callback,
        onHide: callback,
        onPress: callback,
      });
      await start(all(own), all(general));
      await fireEvent.press(card());
      expect(own).toHaveBeenCalledTimes(2);
      await run(Toast.hide);
      await run(Toast.hide);
      expect(own).toHaveBeenCalledTimes(4);
      expect(general).not.toHaveBeenCalled();
    });

    test.each([
      [4000, {}, {}],
      [900, { visibilityTime: undefined }, { visibilityTime: 900 }],
      [700, { visibilityTime: 700 }, { visibilityTime: 900 }],
    ])('onHide runs at exactly %d ms', async (ms, params, props) => {
      const onHide = jest.fn();
      await start({ ...params, onHide }, props);
      await wait(ms - 1);
      expect(onHide).not.toHaveBeenCalled();
      await wait(1);
      expect(onHide).toHaveBeenCalledTimes(1);
    });

    test('a time of 0 hides at once, and autoHide false never', async () => {
      const onHide = jest.fn();
      await start({ visibilityTime: 0 }, { onHide });
      await wait(1);
      expect(onHide).toHaveBeenCalledTimes(1);
      await show({ autoHide: false });
      await wait(60_000);
      expect(onHide).toHaveBeenCalledTimes(1);
    });

    test('a second show takes the place of the first, whose onHide never runs', async () => {
      const [first, second] = [jest.fn(), jest.fn()];
      await start({ text2: 'More', onHide: first });
      await wait(3000);
      await show({ text1: 'Sent', onHide: second });
      expect(card()).toHaveTextContent('Sent');
      await wait(3999);
      expect(second).not.toHaveBeenCalled();
      await wait(1);
      expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
    });

    test('onHide can show the next toast', async () => {
      const onHide = jest.fn();
      await start({ onHide: () => Toast.show({ text1: 'Next', onHide }) });
      await wait(4000);
      await wait(3999);
      expect(card()).toHaveTextContent('Next');
      expect(onHide).not.toHaveBeenCalled();
    });

    test('a long swipe down hides a bottom toast', async () => {
      const onHide = jest.fn();
      await start({ autoHide: false }, { position: 'bottom', onHide });
      await rest();
      await drag(card(), { y: WINDOW.height / 2 });
      expect(onHide).toHaveBeenCalledTimes(1);
    });

    test.each([true, false])('a swipe up with swipeable %s', async (swipeable) => {
      const onHide = jest.fn();
      await start({ swipeable, onHide, autoHide: false });
      await rest();
      await drag(card(), { y: -80 });
      expect(onHide).toHaveBeenCalledTimes(swipeable ? 1 : 0);
    });
  });

  describe('config', () => {
    test('a function receives the params', async () => {
      const order = jest.fn((params: melba.ToastConfigParams<unknown>) => (
        <Text>{params.text1}</Text>
      ));
      const onHide = jest.fn();
      await start(
        { type: 'order', props: { number: 7 }, onHide },
        { config: { order }, position: 'bottom' },
      );
      const [params] = order.mock.lastCall!;
      const callback = expect.any(Function);
      expect(params).toEqual({
        type: 'order',
        position: 'bottom',
        isVisible: true,
        visibilityTime: 4000,
        text1: 'Saved',
        text1Style: null,
        text2Style: null,
        props: { number: 7 },
        show: callback,
        hide: callback,
        onPress: callback,
      });
      await run(params.hide);
      expect(onHide).toHaveBeenCalledTimes(1);
      expect(order.mock.lastCall![0].isVisible).toBe(false);
      await run(() => params.show({ type: 'order' }));
      expect(order.mock.lastCall![0].props).toEqual({});
    });

    test('a new config redraws the toast, which keeps its state, context and time', async () => {
      const Theme = createContext('light');
      const onHide = jest.fn();
      let mounts = 0;
      function Probe({ label }: { label: string }) {
        const [mount] = useState(() => ++mounts);
        return <Text>{`${label} ${useContext(Theme)} ${mount}`}</Text>;
      }
      const app = (label: string) => (
        <Theme value="dark">
          <Toast config={{ info: () => <Probe label={label} /> }} />
        </Theme>
      );
      await render(app('old'));
      await show({ type: 'info', onHide });
      await wait(3000);
      await screen.rerender(app('new'));
      expect(screen.getByText('new dark 1')).toBeTruthy();
      await wait(1000);
      expect(onHide).toHaveBeenCalledTimes(1);
    });
  });

  describe('placement', () => {
    beforeEach(animateInJavaScript);

    test.each([
      [{}, 'top', 40],
      [{ topOffset: 75 }, 'top', 75],
      [{ position: 'bottom' }, 'bottom', 40],
      [{ position: 'bottom', bottomOffset: 90 }, 'bottom', 90],
      [{ position: 'bottom', bottomOffset: 0 }, 'bottom', 10],
      [{ position: 'bottom', bottomOffset: 0, avoidKeyboard: false }, 'bottom', 0],
      [{ position: 'bottom', bottomOffset: 0, keyboardOffset: 0 }, 'bottom', 0],
    ] as const)('%j counts from the %s of the screen', async (params, edge, distance) => {
      await start(params);
      await reportHeights();
      await rest();
      expect(distanceFrom(edge, card())).toBeCloseTo(distance);
      const [, ...holders] = lineageOf(card()).map(styleOf);
      expect(holders.find((style) => style.alignItems)?.alignItems).toBe('center');
      expect(distanceFrom('left', card())).toBe(distanceFrom('right', card()));
    });

    test('content can span the screen', async () => {
      await start(
        {},
        { config: { success: () => <View testID="bar" style={{ width: '100%', height: 9 }} /> } },
      );
      const bar = screen.getByTestId('bar');
      const limits = lineageOf(bar).map((view) => styleOf(view).maxWidth ?? Infinity);
      expect([distanceFrom('left', bar), distanceFrom('right', bar)]).toEqual([0, 0]);
      expect(Math.min(...limits)).toBeGreaterThanOrEqual(WINDOW.width);
    });

    test.each([true, false])(
      'avoidKeyboard %s, which only ours heeds on Android',
      async (avoidKeyboard) => {
        await start({ position: 'bottom', autoHide: false, avoidKeyboard, keyboardOffset: 25 });
        await reportHeights();
        await rest();
        await sendKeyboard('keyboardDidShow', 350);
        await rest();
        const rises = avoidKeyboard && (isIos || isOurs);
        expect(distanceFrom('bottom', card())).toBeCloseTo(rises ? 350 + 25 : 40);
        await sendKeyboard('keyboardDidHide', 0);
        await rest();
        expect(distanceFrom('bottom', card())).toBeCloseTo(40);
      },
    );
  });

  describe('instances', () => {
    test('with none mounted, a call is dropped', async () => {
      const onShow = jest.fn();
      await show({ text1: 'Early', onShow });
      await run(Toast.hide);
      await render(<Toast />);
      expect(screen.queryByText('Early')).toBeNull();
      expect(onShow).not.toHaveBeenCalled();
    });

    test('the last mounted takes the calls until it unmounts, and its toast goes with it', async () => {
      const onHide = jest.fn();
      const root = <Toast type="info" />;
      const app = (hasModal: boolean) => (
        <>
          <View testID="modal">{hasModal && <Toast type="error" onHide={onHide} />}</View>
          {root}
        </>
      );
      await render(app(false));
      await screen.rerender(app(true));
      await screen.rerender(app(true));
      await show({ text1: 'Inside' });
      expect(screen.getByTestId('modal')).toContainElement(screen.getByText('Inside'));
      await screen.rerender(app(false));
      expect(screen.queryByText('Inside')).toBeNull();
      await show({ text1: 'Outside' });
      expect(card()).toHaveStyle({ borderLeftColor: '#87CEFA' });
      await wait(5000);
      expect(onHide).not.toHaveBeenCalled();
    });

    test('an effect can show a toast at the first mount, in StrictMode too', async () => {
      function Screen() {
        useEffect(() => Toast.show({ text1: 'Welcome' }), []);
        return null;
      }
      await render(
        <StrictMode>
          <Screen />
          <Toast />
        </StrictMode>,
      );
      expect(screen.getByText('Welcome')).toBeTruthy();
      forgiveFindNodeHandle();
    });
  });

  describe('differences', () => {
    test('only ours announces, and removes a hidden toast', async () => {
      await start({ text2: 'All of it' });
      expect(spoken()).toEqual(isOurs ? ['Saved. All of it'] : []);
      await run(Toast.hide);
      await rest();
      expect(screen.queryAllByText('Saved')).toHaveLength(isOurs ? 0 : 1);
    });

    test('only ours stops the time in the background', async () => {
      const onHide = jest.fn();
      await start({ onHide });
      await setAppState('background');
      await wait(4000);
      expect(onHide).toHaveBeenCalledTimes(isOurs ? 0 : 1);
      await setAppState('active');
      await wait(4000);
      expect(onHide).toHaveBeenCalledTimes(1);
    });

    test('only ours runs the onHide of a call that is hidden before a render', async () => {
      const [general, own] = [jest.fn(), jest.fn()];
      await render(<Toast onHide={general} />);
      await run(() => [Toast.show({ text1: 'Saved', onHide: own }), Toast.hide()]);
      expect(isOurs ? own : general).toHaveBeenCalledTimes(1);
      expect(isOurs ? general : own).not.toHaveBeenCalled();
      if (isOurs) expect(screen.queryByText('Saved')).toBeNull();
    });

    test('only ours survives an unknown type', async () => {
      const started = start({ type: 'order' });
      if (!isOurs) return expect(started).rejects.toThrow('order');
      await started;
      expect(card()).toHaveStyle({ borderLeftColor: '#D8D8D8' });
      expect(takeLogs()).toEqual([expect.stringContaining('"order"')]);
    });

    test('only ours survives content that throws', async () => {
      const started = start({ type: 'info' }, { config: { info: fail } });
      if (!isOurs) return expect(started).rejects.toThrow('Broken');
      await started;
      expect(takeLogs().join()).toContain('Broken');
      await show({ text1: 'Next' });
      expect(screen.getByText('Next')).toBeTruthy();
    });

    test('only ours survives a callback that throws', async () => {
      const started = start({ onShow: fail });
      if (!isOurs) return expect(started).rejects.toThrow('Broken');
      await started;
      expect(takeLogs()).toEqual([expect.stringContaining('Broken')]);
      expect(screen.getByText('Saved')).toBeTruthy();
    });

    test('only ours takes circular props', async () => {
      const props: Record<string, unknown> = {};
      props.self = props;
      const started = start({ props });
      if (!isOurs) return expect(started).rejects.toThrow(/circular/i);
      await started;
      expect(screen.getByText('Saved')).toBeTruthy();
    });

    test('a timing is a spring in ours', async () => {
      const spring = jest.spyOn(Animated, 'spring');
      await start({ animationConfig: { type: 'timing', duration: 330 } });
      const entrance = spring.mock.calls.find(([, { toValue }]) => toValue === 1);
      expect(entrance?.[1].stiffness).toBe(isOurs ? 400 : undefined);
    });

    test('only in ours does the last mounted keep the calls when another renders', async () => {
      const modal = <Toast type="error" />;
      const app = (topOffset: number) => (
        <>
          <Toast type="info" topOffset={topOffset} />
          {modal}
        </>
      );
      await render(app(1));
      await screen.rerender(app(2));
      await show({ text1: 'Saved' });
      const drawn = lineageOf(screen.getByText('Saved')).map(
        (view) => styleOf(view).borderLeftColor,
      );
      expect(drawn).toContain(isOurs ? '#FE6301' : '#87CEFA');
    });

    test.each([
      ['a flick up', -600, !isOurs],
      ['a short swipe down', 80, isOurs],
    ])('%s hides a bottom toast in only one', async (_way, y, hides) => {
      const onHide = jest.fn();
      await start({ onHide, autoHide: false, position: 'bottom' });
      await rest();
      await drag(card(), { y });
      expect(onHide).toHaveBeenCalledTimes(hides ? 1 : 0);
    });

    test('only ours stays for a time of Infinity', async () => {
      const onHide = jest.fn();
      await start({ onHide, visibilityTime: Infinity });
      await wait(5000);
      expect(onHide).toHaveBeenCalledTimes(isOurs ? 0 : 1);
    });

    test('only ours hides on a sideways swipe', async () => {
      const onHide = jest.fn();
      await start({ onHide, autoHide: false });
      await rest();
      await drag(card(), { x: 120 });
      expect(onHide).toHaveBeenCalledTimes(isOurs ? 1 : 0);
    });
  });
});
