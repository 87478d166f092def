// Each test does one thing wrong on purpose, to show that the bench would fail a test for it.
import { Animated, Text, TurboModuleRegistry, View } from 'react-native';
import { createToast, toast, Toaster } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import { findProblems, idleLeftovers, pending, phone, render, settle, show, tap } from '#phone';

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
