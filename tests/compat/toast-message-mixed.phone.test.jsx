// What the original has no counterpart for: an app that also uses `toast`, and bad input.
import { useState } from 'react';
import { Text, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import Toast, { BaseToast } from 'react-native-melba/compat/toast-message';
import { expect, test, vi } from 'vitest';
import {
  boxOf,
  cardBox,
  hasText,
  lineageOf,
  phoneError,
  render,
  settle,
  spoken,
  startedAnimations,
  takeLogs,
  textOf,
  textView,
  TOP_INSET,
  viewWithId,
  wait,
} from '#phone';

const oldBox = () => boxOf(viewWithId('toastTouchableContainer'));

test("<Toast> alone draws `toast`'s cards too, in the safe area and in one stack", () => {
  render(<Toast topOffset={5} />);
  Toast.show({ text1: 'Old' });
  settle();
  expect(oldBox().top).toBeCloseTo(5);
  toast('New');
  settle();
  expect(cardBox('New').top).toBeCloseTo(TOP_INSET + 8);
  expect(hasText('Old')).toBe(true);
  wait(5000);
  Toast.show({ text1: 'Old' });
  settle();
  expect(oldBox().top).toBeCloseTo(5);
});

test("the app's Toaster keeps its settings, and draws each toast once", () => {
  render(
    <>
      <Toaster offset={20} layout="list" />
      <Toast topOffset={5} />
    </>,
  );
  toast('New');
  wait(0);
  Toast.show({ text1: 'Old' });
  settle();
  expect(oldBox().top).toBeCloseTo(TOP_INSET + 20);
  expect(cardBox('New').top).toBeGreaterThanOrEqual(oldBox().bottom);
  expect(spoken()).toEqual(['New', 'Old']);
});

test('a <Toast> in a modal draws there although the app has a Toaster', () => {
  render(
    <>
      <View testID="modal">
        <Toast />
      </View>
      <Toaster overlay={false} />
    </>,
  );
  Toast.show({ text1: 'Old' });
  expect(lineageOf(textView('Old'))).toContain(viewWithId('modal'));
});

test("Toast.hide spares `toast`'s cards, and dismissAll runs onHide", () => {
  const onHide = vi.fn();
  render(<Toast />);
  toast('New', { id: 'new' });
  Toast.show({ text1: 'Old' });
  wait(0);
  Toast.hide();
  wait(0);
  expect(toast.isActive('new')).toBe(true);
  Toast.show({ text1: 'Old', onHide });
  wait(0);
  toast.dismissAll();
  expect(onHide).toHaveBeenCalledTimes(1);
});

test('text from `props` is announced, once', () => {
  const app = () => <Toast config={{ order: ({ props }) => <Text>Order {props.number}</Text> }} />;
  render(app());
  Toast.show({ type: 'order', props: { number: 7 } });
  wait(0);
  render(app());
  expect(spoken()).toEqual(['Order 7']);
});

const circular = { code: 7 };
circular.self = circular;

const NOT_TEXT = [
  [new Error('No network'), 'No network'],
  [{ message: 'Not found', status: 404 }, 'Not found'],
  [{ status: 500 }, '{"status":500}'],
  [[{ field: 'name' }], '[{"field":"name"}]'],
  [circular, '{"code":7,"self":"…"}'],
];

test.each(NOT_TEXT)('%o is drawn and announced as text', (value, text) => {
  render(<Toast />);
  Toast.show({ type: 'error', text1: 'Failed', text2: value });
  expect(textOf(viewWithId('toastText2'))).toBe(text);
  Toast.show({ text1: value });
  expect(textOf(viewWithId('toastText1'))).toBe(text);
  expect(spoken()).toEqual([`Failed. ${text}`, text]);
});

test.each(NOT_TEXT)('BaseToast draws %o from `props`, which is announced', (value, text) => {
  render(<Toast config={{ own: ({ props }) => <BaseToast text2={props.reason} /> }} />);
  Toast.show({ type: 'own', props: { reason: value } });
  expect(textOf(viewWithId('toastText2'))).toBe(text);
  expect(spoken()).toEqual([text]);
});

test('an element is drawn as it is, and its words are announced', () => {
  render(<Toast />);
  Toast.show({ text1: 'Sent', text2: <Text testID="to">To Ada</Text> });
  expect(textOf(viewWithId('to'))).toBe('To Ada');
  expect(spoken()).toEqual(['Sent. To Ada']);
});

test('a type in `config` gets an object as it is, and as text if it cannot draw that', () => {
  const Line = ({ text }) => <Text>{text.order ? `Order ${text.order}` : text}</Text>;
  render(<Toast config={{ own: ({ text2 }) => <Line text={text2} /> }} />);
  Toast.show({ type: 'own', text2: phoneError('No network') });
  expect(hasText('No network')).toBe(true);
  expect(takeLogs()).toEqual([expect.stringContaining('not valid as a React child')]);
  Toast.show({ type: 'own', text2: { order: 7 } });
  expect(hasText('Order 7')).toBe(true);
});

test('a type that throws whatever it gets still hides its toast', () => {
  const onHide = vi.fn();
  render(<Toast config={{ own: () => JSON.parse('') }} />);
  Toast.show({ type: 'own', text2: { status: 500 }, onHide });
  wait(0);
  expect(onHide).toHaveBeenCalledTimes(1);
  expect(takeLogs()).not.toEqual([]);
});

test('types may differ in the hooks that they call', () => {
  const config = {
    info: function Info() {
      return <Text>{useState('Hooked')[0]}</Text>;
    },
  };
  render(<Toast config={config} />);
  Toast.show({ text1: 'Plain' });
  expect(hasText('Plain')).toBe(true);
  Toast.show({ type: 'info' });
  expect(hasText('Hooked')).toBe(true);
});

test('an onHide that calls hide runs once', () => {
  const onHide = vi.fn(() => Toast.hide());
  render(<Toast onHide={onHide} />);
  Toast.show(undefined);
  wait(4000);
  expect(onHide).toHaveBeenCalledTimes(1);
});

test.each([
  [undefined, 230.2],
  [{ type: 'spring', tension: 30 }, 194],
  [{ type: 'spring', speed: 12 }, 341.7],
  [{ enter: { type: 'spring', stiffness: 500 } }, 500],
])('the animationConfig %j brings the toast in', (animationConfig, stiffness) => {
  render(<Toast />);
  Toast.show({ text1: 'Old', animationConfig });
  expect(startedAnimations().find(({ type }) => type === 'spring').stiffness).toBeCloseTo(
    stiffness,
    1,
  );
});
