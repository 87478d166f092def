import { describe, expect, jest, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { Text } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';
import { swipe, tap } from './support/finger';
import { cardOf, settle } from './support/layout';
import { takeLogs } from './support/logs';
import { run, spoken } from './support/phone';
import { countCards, show } from './support/show';

function fail(): never {
  throw new Error('Broken content');
}
const Broken = fail;

describe('an inline ToastCard', () => {
  test('needs no Toaster, and is not announced', async () => {
    await render(<ToastCard type="success" description="All done" count={2} />);
    expect(screen.getByTestId('melba-toast')).toHaveTextContent('Success×2All done');
    expect(screen.getByText('Success')).toBeVisible();
    expect(spoken()).toEqual([]);
  });

  test('runs its handlers each time, and stays', async () => {
    const [onPress, onUndo, onClose] = [jest.fn(), jest.fn(), jest.fn()];
    const action = { label: 'Undo', onPress: onUndo };
    await render(<ToastCard title="Gone" closeButton {...{ action, onPress, onClose }} />);
    for (const text of ['Undo', 'Undo', 'Gone']) await tap(text);
    await fireEvent.press(screen.getByRole('button', { name: 'Close' }));
    expect([onUndo, onPress, onClose].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 1]);
    expect(countCards()).toBe(1);
  });
});

describe("the app's own content", () => {
  test('can dismiss itself, and learns that it is leaving', async () => {
    await show(() =>
      toast.custom(({ dismiss, isExiting }) => (
        <Text onPress={dismiss}>{isExiting ? 'Bye' : 'Hi'}</Text>
      )),
    );
    await fireEvent.press(screen.getByText('Hi'));
    expect(screen.getByText('Bye')).toBeOnTheScreen();
  });

  test('gets a card when it is bare text', async () => {
    await show(() => toast.custom('Just text'));
    expect(screen.getByText('Just text')).toBeVisible();
  });

  test('from renderToast keeps the swipe, the buttons and the announcements', async () => {
    await show(
      () => [toast('One'), toast('Two', { position: 'bottom', cancel: { label: 'No' } })],
      {
        renderToast: (state) => <ToastCard {...state} description="Mine" />,
      },
    );
    expect(countCards()).toBe(2);
    expect(spoken()).toEqual(['One', 'Two']);
    await swipe('One', { x: 100 });
    await tap('No');
    await settle();
    expect(countCards()).toBe(0);
  });

  test.each([
    ['a custom element', (options: object) => toast.custom(<Broken />, options)],
    ['a custom function', (options: object) => toast.custom(fail, options)],
    ['a title', (options: object) => toast(<Broken />, options)],
    ['an icon', (options: object) => toast('Bad', { ...options, icon: fail })],
  ])('closes its own toast and no other when %s throws', async (_, fire) => {
    const onClose = jest.fn();
    await show(() => [toast('Good'), fire({ onClose })]);
    expect(onClose.mock.calls).toEqual([['error', expect.anything()]]);
    expect(screen.getByTestId('melba-toast')).toHaveTextContent('Good');
    expect(takeLogs().join()).toContain('Broken content');
  });
});

describe('bad input', () => {
  test('as a title becomes readable text', async () => {
    const circular: Record<string, unknown> = { name: 'loop' };
    circular.self = circular;
    await show(() =>
      [new Error('No network'), { code: 500 }, circular].map((bad) => toast.error(bad)),
    );
    for (const text of ['No network', /500/, /loop/])
      expect(screen.getByText(text)).toBeOnTheScreen();
  });

  test.each([
    ['position', 'middle'],
    ['max', -1],
    ['offset', 'far'],
    ['motion', 'wobbly'],
    ['insets', 12],
    ['swipeDriver', 'native'],
    ['renderToast', {}],
    ['avoidKeyboard', 'yes'],
  ])('as the prop %s gets its default and one warning', async (name, value) => {
    await show(() => toast('Saved'), { [name]: value });
    await screen.rerender(<Toaster {...{ [name]: value }} />);
    expect(screen.getByText('Saved')).toBeVisible();
    expect(takeLogs()).toEqual([expect.stringContaining(`"${name}"`)]);
  });

  test('as an option gets its default and one warning', async () => {
    await show(() => toast('Saved', { action: 'Undo' } as never));
    expect(screen.queryByRole('button')).toBeNull();
    expect(takeLogs()).toEqual([expect.stringContaining('"action"')]);
  });
});

test('changed props apply at once, also to a toast from before the mount', async () => {
  await run(() => toast('Early'));
  await render(<Toaster colors={{ surface: 'ivory' }} />);
  expect(cardOf('Early')).toHaveStyle({ backgroundColor: 'ivory' });
  await screen.rerender(<Toaster defaults={{ styles: { toast: { backgroundColor: 'teal' } } }} />);
  expect(cardOf('Early')).toHaveStyle({ backgroundColor: 'teal' });
});
