import { Text } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  allViews,
  button,
  cardOf,
  color,
  countCards,
  hasText,
  isInSight,
  phoneError,
  render,
  settle,
  show,
  spoken,
  swipe,
  takeLogs,
  tap,
  textOf,
  texts,
  viewWithId,
} from '#phone';

function fail() {
  throw phoneError('Broken content');
}
const Broken = fail;

test.each([
  ['in its paragraph', 'Saved', {}, ['Saved\u00a0×2']],
  ['after the end of an override', 'a\u202eb\u2067c', {}, ['a\u202eb\u2067c\u2069\u202c\u00a0×2']],
  ['apart where it could be cut off', 'Saved', { numberOfLines: 1 }, ['Saved', '×2']],
])('a repeat count follows its title, %s', (_, title, options, paragraphs) => {
  show(() => [toast(title, options), toast(title, options)]);
  expect(texts()).toEqual(paragraphs);
});

describe('an inline ToastCard', () => {
  test('needs no Toaster, and is not announced', () => {
    render(<ToastCard type="success" description="All done" count={2} />);
    expect(textOf(viewWithId('melba-toast'))).toBe('Success\u00a0×2All done');
    expect(isInSight('Success')).toBe(true);
    expect(spoken()).toEqual([]);
  });

  test('runs its handlers each time, and stays', () => {
    const [onPress, onUndo, onClose] = [vi.fn(), vi.fn(), vi.fn()];
    const action = { label: 'Undo', onPress: onUndo };
    render(<ToastCard title="Gone" closeButton {...{ action, onPress, onClose }} />);
    for (const text of ['Undo', 'Undo', 'Gone']) tap(text);
    tap(button('Close'));
    expect([onUndo, onPress, onClose].map(({ mock }) => mock.calls.length)).toEqual([2, 1, 1]);
    expect(countCards()).toBe(1);
  });
});

describe("the app's own content", () => {
  test('can dismiss itself, and learns that it is leaving', () => {
    show(() =>
      toast.custom(({ dismiss, isExiting }) => (
        <Text onPress={dismiss}>{isExiting ? 'Bye' : 'Hi'}</Text>
      )),
    );
    tap('Hi');
    expect(hasText('Bye')).toBe(true);
  });

  test('gets a card when it is bare text', () => {
    show(() => toast.custom('Just text'));
    expect(isInSight('Just text')).toBe(true);
  });

  test('from renderToast keeps the swipe, the buttons and the announcements', () => {
    show(() => [toast('One'), toast('Two', { position: 'bottom', cancel: { label: 'No' } })], {
      renderToast: (state) => <ToastCard {...state} description="Mine" />,
    });
    expect(countCards()).toBe(2);
    expect(spoken()).toEqual(['One', 'Two']);
    swipe('One', { x: 100 });
    tap('No');
    settle();
    expect(countCards()).toBe(0);
  });

  test.each([
    ['a custom element', (options) => toast.custom(<Broken />, options)],
    ['a custom function', (options) => toast.custom(fail, options)],
    ['a title', (options) => toast(<Broken />, options)],
    ['an icon', (options) => toast('Bad', { ...options, icon: fail })],
  ])('closes its own toast and no other when %s throws', (_, fire) => {
    const onClose = vi.fn();
    show(() => [toast('Good'), fire({ onClose })]);
    expect(onClose.mock.calls).toEqual([['error', expect.anything()]]);
    expect(textOf(viewWithId('melba-toast'))).toBe('Good');
    expect(takeLogs().join()).toContain('Broken content');
  });
});

describe('bad input', () => {
  test('as a title becomes readable text', () => {
    const circular = { name: 'loop' };
    circular.self = circular;
    show(() => [phoneError('No network'), { code: 500 }, circular].map((bad) => toast.error(bad)));
    for (const text of ['No network', /500/, /loop/]) expect(hasText(text)).toBe(true);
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
  ])('as the prop %s gets its default and one warning', (name, value) => {
    show(() => toast('Saved'), { [name]: value });
    render(<Toaster {...{ [name]: value }} />);
    expect(isInSight('Saved')).toBe(true);
    expect(takeLogs()).toEqual([expect.stringContaining(`"${name}"`)]);
  });

  test('as an option gets its default and one warning', () => {
    show(() => toast('Saved', { action: 'Undo' }));
    expect(allViews(({ props }) => (props.role ?? props.accessibilityRole) === 'button')).toEqual(
      [],
    );
    expect(texts()).toEqual(['Saved']);
    expect(takeLogs()).toEqual([expect.stringContaining('"action"')]);
  });
});

test('changed props apply at once, also to a toast from before the mount', () => {
  toast('Early');
  render(<Toaster colors={{ surface: 'ivory' }} />);
  expect(cardOf('Early').props.backgroundColor).toBe(color('ivory'));
  render(<Toaster defaults={{ styles: { toast: { backgroundColor: 'teal' } } }} />);
  expect(cardOf('Early').props.backgroundColor).toBe(color('teal'));
});
