// What the original has no counterpart for: an app that also uses `toast`, and bad input.
import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { useState } from 'react';
import { Text, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import Toast, { BaseToast, type ToastConfig } from 'react-native-melba/compat/toast-message';
import { driver } from '../support/driver';
import { boxOf, cardBox, settle } from '../support/layout';
import { takeLogs } from '../support/logs';
import { PHONE, run, spoken, wait } from '../support/phone';

const oldBox = () => boxOf(screen.getByTestId('toastTouchableContainer'));

test("<Toast> alone draws `toast`'s cards too, in the safe area and in one stack", async () => {
  await render(<Toast topOffset={5} />);
  await run(() => Toast.show({ text1: 'Old' }));
  await settle();
  expect(oldBox().top).toBe(5);
  await run(() => toast('New'));
  await settle();
  expect(cardBox('New').top).toBe(PHONE.insets.top + 8);
  expect(screen.getByText('Old')).toBeTruthy();
  await wait(5000);
  await run(() => Toast.show({ text1: 'Old' }));
  await settle();
  expect(oldBox().top).toBe(5);
});

test("the app's Toaster keeps its settings, and draws each toast once", async () => {
  await render(
    <>
      <Toaster offset={20} layout="list" />
      <Toast topOffset={5} />
    </>,
  );
  await run(() => toast('New'));
  await run(() => Toast.show({ text1: 'Old' }));
  await settle();
  expect(oldBox().top).toBe(PHONE.insets.top + 20);
  expect(cardBox('New').top).toBeGreaterThanOrEqual(oldBox().bottom);
  expect(spoken()).toEqual(['New', 'Old']);
});

test('a <Toast> in a modal draws there although the app has a Toaster', async () => {
  await render(
    <>
      <View testID="modal">
        <Toast />
      </View>
      <Toaster overlay={false} />
    </>,
  );
  await run(() => Toast.show({ text1: 'Old' }));
  expect(screen.getByTestId('modal')).toContainElement(screen.getByText('Old'));
});

test("Toast.hide spares `toast`'s cards, and dismissAll runs onHide", async () => {
  const onHide = jest.fn();
  await render(<Toast />);
  await run(() => [toast('New', { id: 'new' }), Toast.show({ text1: 'Old' })]);
  await run(Toast.hide);
  expect(toast.isActive('new')).toBe(true);
  await run(() => Toast.show({ text1: 'Old', onHide }));
  await run(toast.dismissAll);
  expect(onHide).toHaveBeenCalledTimes(1);
});

test('text from `props` is announced, once', async () => {
  const app = () => <Toast config={{ order: ({ props }) => <Text>Order {props.number}</Text> }} />;
  await render(app());
  await run(() => Toast.show({ type: 'order', props: { number: 7 } }));
  await screen.rerender(app());
  expect(spoken()).toEqual(['Order 7']);
});

const circular: Record<string, unknown> = { code: 7 };
circular.self = circular;

const NOT_TEXT = [
  [new Error('No network'), 'No network'],
  [{ message: 'Not found', status: 404 }, 'Not found'],
  [{ status: 500 }, '{"status":500}'],
  [[{ field: 'name' }], '[{"field":"name"}]'],
  [circular, '{"code":7,"self":"…"}'],
] as [never, string][];

test.each(NOT_TEXT)('%p is drawn and announced as text', async (value, text) => {
  await render(<Toast />);
  await run(() => Toast.show({ type: 'error', text1: 'Failed', text2: value }));
  expect(screen.getByTestId('toastText2')).toHaveTextContent(text);
  await run(() => Toast.show({ text1: value }));
  expect(screen.getByTestId('toastText1')).toHaveTextContent(text);
  expect(spoken()).toEqual([`Failed. ${text}`, text]);
});

test.each(NOT_TEXT)('BaseToast draws %p from `props`, which is announced', async (value, text) => {
  await render(<Toast config={{ own: ({ props }) => <BaseToast text2={props.reason} /> }} />);
  await run(() => Toast.show({ type: 'own', props: { reason: value } }));
  expect(screen.getByTestId('toastText2')).toHaveTextContent(text);
  expect(spoken()).toEqual([text]);
});

test('an element is drawn as it is, and its words are announced', async () => {
  await render(<Toast />);
  await run(() => Toast.show({ text1: 'Sent', text2: (<Text testID="to">To Ada</Text>) as never }));
  expect(screen.getByTestId('to')).toBeTruthy();
  expect(spoken()).toEqual(['Sent. To Ada']);
});

test('a type in `config` gets an object as it is, and as text if it cannot draw that', async () => {
  const Line = ({ text }) => <Text>{text.order ? `Order ${text.order}` : text}</Text>;
  await render(<Toast config={{ own: ({ text2 }) => <Line text={text2} /> }} />);
  await run(() => Toast.show({ type: 'own', text2: new Error('No network') as never }));
  expect(screen.getByText('No network')).toBeTruthy();
  expect(takeLogs()).toEqual([expect.stringContaining('not valid as a React child')]);
  await run(() => Toast.show({ type: 'own', text2: { order: 7 } as never }));
  expect(screen.getByText('Order 7')).toBeTruthy();
});

test('a type that throws whatever it gets still hides its toast', async () => {
  const onHide = jest.fn();
  await render(<Toast config={{ own: () => JSON.parse('') }} />);
  await run(() => Toast.show({ type: 'own', text2: { status: 500 } as never, onHide }));
  expect(onHide).toHaveBeenCalledTimes(1);
  expect(takeLogs()).not.toEqual([]);
});

test('types may differ in the hooks that they call', async () => {
  const config: ToastConfig = {
    info: function Info() {
      return <Text>{useState('Hooked')[0]}</Text>;
    },
  };
  await render(<Toast config={config} />);
  await run(() => Toast.show({ text1: 'Plain' }));
  await run(() => Toast.show({ type: 'info' }));
  expect(screen.getByText('Hooked')).toBeTruthy();
});

test('an onHide that calls hide runs once', async () => {
  const onHide = jest.fn(() => Toast.hide());
  await render(<Toast onHide={onHide} />);
  await run(() => Toast.show(undefined as never));
  await wait(4000);
  expect(onHide).toHaveBeenCalledTimes(1);
});

test.each([
  [undefined, 230.2],
  [{ type: 'spring', tension: 30 }, 194],
  [{ type: 'spring', speed: 12 }, 341.7],
  [{ enter: { type: 'spring', stiffness: 500 } }, 500],
] as const)('the animationConfig %j brings the toast in', async (animationConfig, stiffness) => {
  await render(<Toast />);
  await run(() => Toast.show({ text1: 'Old', animationConfig }));
  expect(driver.started.find(({ type }) => type === 'spring')?.stiffness).toBeCloseTo(stiffness, 1);
});
