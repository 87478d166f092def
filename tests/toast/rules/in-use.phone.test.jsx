// A toast that is in use is left alone.
import { useEffect, useState } from 'react';
import { FlatList, PanResponder, Pressable, Text, TextInput, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { gestureHandlerSwipe } from 'react-native-melba/gesture-handler';
import { describe, expect, test, vi } from 'vitest';
import {
  blur,
  boxOf,
  button,
  cardBox,
  expectToCloseIn,
  focus,
  givenPhone,
  hasPeers,
  hideKeyboard,
  isBefore,
  isInSight,
  lineageOf,
  render,
  settle,
  SETTLE_TIME,
  show,
  showKeyboard,
  swipe,
  tap,
  touch,
  typeText,
  viewWithId,
  wait,
} from '#phone';

const field = (id = 'field') => viewWithId(id);
const shown = () => toast.getAll().flatMap((it) => (it.status === 'shown' ? it.title : []));
const fireThree = () => ['B', 'C', 'D'].forEach((title) => toast(title));

function Reply({ height, onSend }) {
  const [text, setText] = useState('');
  return (
    <View style={{ height }}>
      <TextInput testID="field" value={text} onChangeText={setText} />
      <TextInput testID="other" />
      <Pressable onPress={onSend}>
        <Text>Send</Text>
      </Pressable>
      <Text>Draft: {text}</Text>
    </View>
  );
}

describe('on the Legacy Architecture', () => {
  test('a slow swipe closes the toast', () => {
    givenPhone({ architecture: 'legacy' });
    show(() => toast('Saved', { id: 'a' }));
    swipe('Saved', { x: 100 }, 1600);
    expect(toast.isActive('a')).toBe(false);
  });

  test('a finger that rests holds the time', () => {
    givenPhone({ architecture: 'legacy' });
    show(() => toast('Saved', { id: 'a' }));
    const finger = touch('Saved');
    wait(20_000);
    finger.lift();
    expectToCloseIn(4000 - SETTLE_TIME, 'a');
  });
});

describe('the focus', () => {
  test('in a field keeps the toast, also as it moves to the next field', () => {
    show(() => toast.custom(<Reply />, { id: 'a' }), { max: 1 });
    typeText(field(), 'Hi');
    toast('Next');
    wait(20_000);
    focus(field('other'));
    wait(20_000);
    expect(isInSight('Draft: Hi')).toBe(true);
    blur(field('other'));
    wait(0);
    expect(shown()).toEqual(['Next']);
  });

  test.skipIf(isBefore('0.89'))('on a button keeps the toast', () => {
    show(() => toast('Deleted', { id: 'a', action: { label: 'Undo' } }));
    focus(button('Undo'));
    wait(20_000);
    blur(button('Undo'));
    expectToCloseIn(8000 - SETTLE_TIME, 'a');
  });

  test.each(['new', 'legacy'])('in a field that is removed lets go (%s)', (architecture) => {
    if (architecture === 'legacy') givenPhone({ architecture });
    show(() => toast.custom(<Reply />, { id: 'a' }));
    typeText(field(), 'Hi');
    toast.custom(<Text>Sent</Text>, { id: 'a' });
    expectToCloseIn(4000, 'a', { late: 100 });
  });
});

describe('when the keyboard leaves too little space', () => {
  const scrollerOf = (view) => lineageOf(view).find(({ type }) => type === 'RCTScrollView');

  test('the toast scrolls, with the same field and its text', () => {
    show(() => toast.custom(<Reply height={500} />, { duration: 0 }));
    const before = field();
    typeText(before, 'Hi');
    showKeyboard(400);
    settle();
    expect(boxOf(scrollerOf(field())).bottom).toBeLessThanOrEqual(400);
    blur(before);
    hideKeyboard();
    settle();
    expect(field()).toBe(before);
    expect(isInSight('Draft: Hi')).toBe(true);
  });

  test('the first tap on its button works', () => {
    const onSend = vi.fn();
    show(() => toast.custom(<Reply height={500} onSend={onSend} />, { duration: 0 }));
    showKeyboard(400);
    settle();
    focus(field());
    tap('Send');
    expect(onSend).toHaveBeenCalledTimes(1);
  });

  test('a plain card keeps the button under a finger', () => {
    const onPress = vi.fn();
    show(() => toast('Log', { id: 'a', action: { label: 'Copy', onPress } }));
    const finger = touch('Copy');
    toast.update('a', { description: 'line\n'.repeat(90) });
    wait(100);
    finger.lift();
    expect(onPress).toHaveBeenCalledTimes(1);
  });
});

describe('in a full stack', () => {
  test.each([
    ['replace', ['D', 'C', 'B']],
    ['queue', ['C', 'B', 'A']],
    ['ignore', ['C', 'B', 'A']],
  ])('under %s, new toasts wait for the finger, and then meet that rule', (overflow, after) => {
    show(() => toast('A'), { overflow });
    const finger = touch('A');
    fireThree();
    wait(20_000);
    expect([shown(), toast.getAll().length]).toEqual([['C', 'B', 'A'], 4]);
    expect(isInSight('A')).toBe(true);
    finger.cancel();
    expect([shown(), toast.getAll().length]).toEqual([after, overflow === 'queue' ? 4 : 3]);
  });

  test('a toast that is being typed in keeps its row', () => {
    show(() => toast.custom(<Reply />, { id: 'a' }));
    typeText(field(), 'Hi');
    fireThree();
    settle();
    expect(isInSight('Draft: Hi')).toBe(true);
  });

  test('an urgent toast takes the row of one that is not in use', () => {
    show(() => toast('A'), { max: 2 });
    touch('A');
    toast('B');
    toast('Fire', { urgent: true });
    expect(shown()).toEqual(['Fire', 'A']);
  });

  test('an urgent toast joins the only one, which gives way once it is let go', () => {
    show(() => toast('A', { action: { label: 'Undo' } }), { max: 1 });
    const finger = touch('A');
    toast('Fire', { urgent: true });
    settle();
    expect([isInSight('Fire'), isInSight('A')]).toEqual([true, true]);
    finger.cancel();
    expect(shown()).toEqual(['Fire']);
  });
});

test('a toast that is given another position moves once it is let go', () => {
  const onMount = vi.fn();
  function Mine() {
    useEffect(() => void onMount(), []);
    return <Text>Mine</Text>;
  }
  show(() => toast.custom(<Mine />, { id: 'a' }));
  const finger = touch('Mine');
  toast.update('a', { position: 'bottom' });
  settle();
  expect(onMount).toHaveBeenCalledTimes(1);
  finger.cancel();
  settle();
  expect(boxOf('Mine').top).toBeGreaterThan(600);
});

describe.each(hasPeers ? ['responder', 'Gesture Handler'] : ['responder'])('by %s', (driver) => {
  const props = () => (driver === 'responder' ? {} : { swipeDriver: gestureHandlerSwipe });

  function Slider() {
    const [value, setValue] = useState(0);
    const [{ panHandlers }] = useState(() =>
      PanResponder.create({
        onStartShouldSetPanResponder: () => true,
        onPanResponderMove: (_, { dx, dy }) => setValue(Math.round(dx + dy)),
      }),
    );
    return <Text {...panHandlers}>Volume {value}</Text>;
  }

  test.each([
    ['cannot be dismissed', { dismissible: false }, { x: 80 }],
    ['does not close that way', {}, { y: 80 }],
  ])('a slider keeps its drag in a toast that %s', (_, options, by) => {
    show(() => toast.custom(<Slider />, options), props());
    const { left, top } = boxOf('Volume 0');
    const finger = touch('Volume 0');
    finger.move(by);
    expect(boxOf('Volume 80')).toMatchObject({ left, top });
    finger.lift();
  });

  test('a drag that is left to the content is no press', () => {
    const onPress = vi.fn();
    show(() => toast(<Text>Mine</Text>, { dismissible: false, onPress }), props());
    swipe('Mine', { x: 80 });
    expect(onPress).not.toHaveBeenCalled();
  });

  test('a toast that stops being dismissible during a drag springs back', () => {
    show(() => toast('Saved', { id: 'a' }), props());
    const { left } = cardBox('Saved');
    const finger = touch('Saved');
    finger.move({ x: 100 });
    toast('Saved', { id: 'a', dismissible: false, dedupe: false });
    finger.lift();
    settle();
    expect(cardBox('Saved').left).toBeCloseTo(left, 0);
  });
});

test('custom content gets its taps when pills are the default', () => {
  const onSend = vi.fn();
  show(() => toast.custom(<Reply onSend={onSend} />), { defaults: { variant: 'pill' } });
  tap('Send');
  expect(onSend).toHaveBeenCalledTimes(1);
});

test('a list in a toast is not taken for one in a ScrollView', () => {
  render(<Toaster />);
  toast.custom(<FlatList data={['One']} renderItem={({ item }) => <Text>{item}</Text>} />);
  settle();
  expect(isInSight('One')).toBe(true);
});
