// Shows that the phone fails a test that does something wrong, and is as hard as a real one.
import { createRef, useEffect, useState } from 'react';
import {
  Animated,
  Pressable,
  ScrollView,
  Text,
  TextInput,
  TurboModuleRegistry,
  View,
} from 'react-native';
import { createToast, toast, Toaster } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  block,
  blur,
  boxOf,
  findProblems,
  focus,
  focusedView,
  givenPhone,
  hasText,
  idleLeftovers,
  isBefore,
  isIos,
  leaveWithBack,
  moveWallClock,
  pending,
  phone,
  render,
  returnToApp,
  settle,
  show,
  showKeyboard,
  tap,
  typeText,
  viewWithId,
  wait,
} from '#phone';

const UNUSED_TAG = 1_000_000;

const nativeAnimated = () => TurboModuleRegistry.getEnforcing('NativeAnimatedModule');
const createNode = () => nativeAnimated().createAnimatedNode(UNUSED_TAG, { type: 'value' });
const saying = (words) => expect.stringContaining(words);

test('an app that does nothing wrong has no problems', async () => {
  show(() => toast('Saved'));
  expect(await findProblems()).toEqual([]);
});

describe('the bench catches', () => {
  test('a warning', async () => {
    show(() => toast('Saved', { position: 'nowhere' }));
    expect(await findProblems()).toEqual([saying('position')]);
  });

  test("a warning of React's", async () => {
    render(<View>{[<Text>No key</Text>]}</View>);
    expect(await findProblems()).toEqual([saying('unique "key" prop')]);
  });

  test('a red box', async () => {
    function fail() {
      throw new Error('Broken handler');
    }
    render(<Text onPress={fail}>Save</Text>);
    tap('Save');
    expect(await findProblems()).toEqual([expect.stringMatching(/^Red box: .*Broken handler/)]);
  });

  test('an unhandled rejection', async () => {
    pending().reject('No network');
    expect(await findProblems()).toEqual(['Unhandled rejection: No network']);
  });

  test('an unknown animated node', async () => {
    nativeAnimated().setAnimatedNodeValue(UNUSED_TAG, 1);
    expect(await findProblems()).toEqual([saying(`node ${UNUSED_TAG} does not exist`)]);
  });

  test('an animated node that is made twice', async () => {
    createNode();
    createNode();
    nativeAnimated().dropAnimatedNode(UNUSED_TAG);
    expect(await findProblems()).toEqual([saying(`node ${UNUSED_TAG} already exists`)]);
  });
});

describe('the bench finds, left over,', () => {
  test('a view', () => {
    render(
      <>
        <Toaster />
        <View />
      </>,
    );
    settle();
    expect(idleLeftovers()).toEqual(['1 view(s) left over']);
  });

  test('a toast that outlasts dismissAll', async () => {
    const isolated = createToast();
    show(() => isolated.loading('Still here'), { toast: isolated });
    expect(await findProblems()).toContain('1 host(s) with toasts left over');
  });

  test('an animated node', async () => {
    createNode();
    expect(await findProblems()).toEqual(['1 animated node(s) left over']);
  });

  test('an animation', async () => {
    const turn = Animated.timing(new Animated.Value(0), { toValue: 1, useNativeDriver: true });
    Animated.loop(turn).start();
    expect(await findProblems()).toContain('1 animation(s) left over');
  });

  test('a timer', async () => {
    phone().runtime.global.setTimeout(() => {}, 60_000);
    expect(await findProblems()).toEqual(['1 timer(s) left over']);
  });
});

const onPhone = (source) => phone().runtime.evaluate(source);

describe('Hermes', () => {
  const add = (one, other) => one + other;
  const locate = (fn) => onPhone('HermesInternal').getFunctionLocation(fn);

  test("keeps no source of the phone's functions", () => {
    expect(onPhone('String(function save(draft) {})')).toBe('function save(a0) { [bytecode] }');
    expect(onPhone('String(Math.max)')).toBe('function max() { [native code] }');
  });

  test.each(['String(fn)', 'fn.toString()', '`${fn}`', 'Function.prototype.toString.call(fn)'])(
    "gives no source of a test's function to %s",
    (reading) => {
      expect(onPhone(`(fn) => ${reading}`)(add)).toBe('function add(a0, a1) { [bytecode] }');
      expect(String(add)).toContain('one + other');
    },
  );

  test('locates a function by the place of its source', () => {
    const make = () => () => null;
    const makeAlike = () => () => null;
    const location = locate(make());
    expect(location).toEqual({ isNative: false, segmentID: 0, virtualOffset: expect.any(Number) });
    expect(locate(make())).toEqual(location);
    expect(locate(make().bind())).toEqual(location);
    expect(locate(makeAlike())).not.toEqual(location);
    expect(locate(toast).isNative).toBe(false);
    expect(locate(Math.max)).toEqual({ isNative: true });
    expect(() => locate({})).toThrow('must be callable');
  });

  test('can be without getFunctionLocation', () => {
    givenPhone({ hasFunctionLocation: false });
    expect(onPhone('HermesInternal.getFunctionLocation')).toBeUndefined();
  });
});

describe('on the Legacy Architecture,', () => {
  function renderBox(props) {
    givenPhone({ architecture: 'legacy' });
    const [outer, inner] = [createRef(), createRef()];
    render(
      <View ref={outer} style={{ padding: 5 }}>
        <View ref={inner} testID="box" style={{ width: 30, height: 20 }} {...props} />
      </View>,
    );
    return [inner.current, outer.current];
  }

  test("neither a ref nor an event's target has isConnected", () => {
    const targets = [];
    const [box] = renderBox({ onTouchStart: ({ target }) => targets.push(target) });
    tap(viewWithId('box'));
    expect([box, ...targets].map((view) => 'isConnected' in view)).toEqual([false, false]);
  });

  test('a view is measured in a later task', () => {
    const [box, outer] = renderBox();
    const answer = vi.fn();
    box.measure(answer);
    box.measureInWindow(answer);
    box.measureLayout(outer, answer);
    expect(answer).not.toHaveBeenCalled();
    wait(0);
    expect(answer.mock.calls).toEqual([
      [5, 5, 30, 20, 5, 5],
      [5, expect.any(Number), 30, 20],
      [5, 5, 30, 20],
    ]);
  });

  test('a removed view answers with no arguments, and measureLayout fails on Android', () => {
    const [box, outer] = renderBox();
    render(null);
    const [answer, fail] = [vi.fn(), vi.fn()];
    box.measure(answer);
    box.measureInWindow(answer);
    box.measureLayout(outer, answer, fail);
    wait(0);
    expect(answer.mock.calls).toEqual([[], []]);
    expect(fail).toHaveBeenCalledTimes(isIos ? 0 : 1);
  });
});

describe('time', () => {
  const readClocks = () => [...onPhone('[Date.now(), performance.now()]')];

  test('the wall clock moves without performance.now()', () => {
    const [date, uptime] = readClocks();
    moveWallClock(-5000);
    expect(readClocks()).toEqual([date - 5000, uptime]);
  });

  test('a jump forward fires a timer early only on iOS, and an interval once', () => {
    const { setTimeout, setInterval, clearInterval } = onPhone('globalThis');
    const [once, often] = [vi.fn(), vi.fn()];
    setTimeout(once, 1000);
    const interval = setInterval(often, 1000);
    moveWallClock(60_000);
    expect(once).toHaveBeenCalledTimes(isIos ? 1 : 0);
    expect(often).toHaveBeenCalledTimes(isIos ? 1 : 0);
    clearInterval(interval);
  });

  test('a jump back delays a timer only on iOS', () => {
    const ring = vi.fn();
    onPhone('setTimeout')(ring, 1000);
    moveWallClock(-500);
    wait(1499);
    expect(ring).toHaveBeenCalledTimes(isIos ? 0 : 1);
    wait(1);
    expect(ring).toHaveBeenCalledOnce();
  });

  test('a blocked thread moves both clocks, and renders and timers wait for it', () => {
    const { setTimeout, clearTimeout } = onPhone('globalThis');
    const [ring, cleared, draw] = [vi.fn(), vi.fn(), vi.fn(() => null)];
    render(<Toaster />);
    const [date, uptime] = readClocks();
    setTimeout(ring, 100);
    const overdue = setTimeout(cleared, 100);
    toast.custom(draw);
    block(500);
    clearTimeout(overdue);
    expect([ring, draw].map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
    expect(readClocks()).toEqual([date + 500, uptime + 500]);
    expect(ring).toHaveBeenCalledOnce();
    expect(draw).toHaveBeenCalled();
    expect(cleared).not.toHaveBeenCalled();
  });

  test('a render or a timer can block, even past the end of a wait', () => {
    const order = [];
    function Slow() {
      block(300);
      order.push('render');
      return null;
    }
    const { setTimeout } = onPhone('globalThis');
    const [, uptime] = readClocks();
    setTimeout(() => order.push('timer'), 100);
    render(<Slow />);
    expect(order).toEqual(['render', 'timer']);
    setTimeout(() => block(1000), 10);
    wait(20);
    expect(readClocks()[1]).toBe(uptime + 1310);
  });
});

describe('the focus', () => {
  function Shouting(props) {
    const [text, setText] = useState('');
    const shout = (typed) => setText(typed.toUpperCase());
    return <TextInput testID="field" value={text} onChangeText={shout} {...props} />;
  }

  test('a text field takes it, is typed in and loses it', () => {
    const [ref, heard] = [createRef(), []];
    render(
      <TextInput
        ref={ref}
        testID="field"
        onFocus={() => heard.push('focus')}
        onChange={({ nativeEvent }) => heard.push(`${nativeEvent.eventCount} ${nativeEvent.text}`)}
        onBlur={() => heard.push('blur')}
      />,
    );
    const field = viewWithId('field');
    expect(boxOf(field).height).toBeGreaterThan(14);
    typeText(field, 'Hi');
    expect(TextInput.State.currentlyFocusedInput() === ref.current).toBe(true);
    blur(field);
    expect(TextInput.State.currentlyFocusedInput()).toBeNull();
    expect(heard).toEqual(['focus', '1 H', '2 Hi', 'blur']);
  });

  test('a controlled field shows the text that JavaScript gives it', () => {
    render(<Shouting />);
    typeText(viewWithId('field'), 'hi');
    expect(viewWithId('field').text).toBe('HI');
  });

  test('autoFocus and a tap move it', () => {
    const onBlur = vi.fn();
    render(
      <>
        <Shouting autoFocus onBlur={onBlur} />
        <TextInput testID="other" multiline />
      </>,
    );
    expect(focusedView().props.testID).toBe('field');
    tap(viewWithId('other'));
    expect(focusedView().props.testID).toBe('other');
    expect(onBlur).toHaveBeenCalledOnce();
  });

  test.skipIf(isBefore('0.81'))('a Pressable takes it, and a plain view does not', () => {
    const heard = [];
    render(
      <View onFocus={() => heard.push('focus')} onBlur={() => heard.push('blur')}>
        <Pressable testID="button" />
      </View>,
    );
    focus(viewWithId('button'));
    blur(viewWithId('button'));
    expect(heard).toEqual(['focus', 'blur']);
    expect(() => focus(viewWithId('app'))).toThrow('cannot take the focus');
  });

  test.each([
    ['never', 0],
    ['handled', 1],
    ['always', 1],
  ])('with keyboardShouldPersistTaps %s, the first tap makes %i presses', (persists, presses) => {
    const onPress = vi.fn();
    render(
      <ScrollView keyboardShouldPersistTaps={persists}>
        <Shouting />
        <Pressable onPress={onPress}>
          <Text>Send</Text>
        </Pressable>
      </ScrollView>,
    );
    focus(viewWithId('field'));
    showKeyboard(500);
    tap('Send');
    expect(onPress).toHaveBeenCalledTimes(presses);
    expect(focusedView() !== undefined).toBe(presses === 1);
  });
});

describe('a touch near a scroll view', () => {
  /** The scroll view is 100 high and starts at 100. Its child is 20 high and starts `top` below that. */
  function hitAt(y, { top = 0, style, ...props }) {
    render(
      <ScrollView
        testID="scroll"
        style={[{ position: 'absolute', top: 100, width: 100, height: 100 }, style]}
        {...props}
      >
        <View testID="child" style={{ top, height: 20 }} />
      </ScrollView>,
    );
    return phone().windows.viewAt({ x: 50, y }).props.testID;
  }

  test('is taken by it despite box-none, except on iOS up to React Native 0.81', () => {
    const letsThrough = isIos && isBefore('0.82');
    expect(hitAt(110, { pointerEvents: 'box-none' })).toBe('child');
    expect(hitAt(150, { pointerEvents: 'box-none' })).toBe(letsThrough ? 'app' : 'scroll');
  });

  test('follows pointerEvents none and hitSlop only on iOS', () => {
    expect(hitAt(150, { pointerEvents: 'none' })).toBe(isIos ? 'app' : 'scroll');
    expect(hitAt(210, { hitSlop: { bottom: 20 } })).toBe(isIos ? 'scroll' : 'app');
    expect(hitAt(190, { hitSlop: { bottom: -20 } })).toBe(isIos ? 'app' : 'scroll');
  });

  test('reaches a child outside it only if its overflow is visible', () => {
    expect(hitAt(70, { top: -40 })).toBe('app');
    expect(hitAt(70, { top: -40, style: { overflow: 'visible' } })).toBe('child');
  });

  test.runIf(isIos)('reaches a child beyond a negative hitSlop only if something overflows', () => {
    const narrowed = { hitSlop: { top: -50 }, style: { overflow: 'visible' } };
    expect(hitAt(110, narrowed)).toBe('app');
    expect(hitAt(110, { ...narrowed, top: -1 })).toBe('child');
  });
});

test('leaving with Back unmounts the root, and returning mounts it again', () => {
  const heard = [];
  function Screen() {
    useEffect(() => {
      heard.push('mount');
      return () => heard.push('unmount');
    }, []);
    return <Text>Home</Text>;
  }
  render(<Screen />);
  leaveWithBack();
  expect(hasText('Home')).toBe(false);
  returnToApp();
  expect(hasText('Home')).toBe(true);
  expect(heard).toEqual(['mount', 'unmount', 'mount']);
});
