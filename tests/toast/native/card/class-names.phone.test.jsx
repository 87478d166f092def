import { toast, ToastCard } from 'react-native-melba';
import { expect, test } from 'vitest';
import {
  button,
  cardOf,
  descendantsOf,
  hasText,
  render,
  settle,
  show,
  tap,
  textView,
} from '#phone';

const CONTENT = {
  description: 'All of it',
  icon: '🍑',
  action: { label: 'Undo' },
  cancel: { label: 'Skip' },
  closeButton: true,
  progress: 0.5,
};

const SLOTS = ['toast', 'icon', 'title', 'description', 'action', 'cancel', 'close', 'progress'];
const NAMED = Object.fromEntries(SLOTS.map((slot) => [slot, `my-${slot}`]));

/** React Native keeps a `className` from the native side, so this reads what React gave the view. */
const classOf = (view) => view.handle.memoizedProps.className;

/** What the native side knows of each view in a card. */
const lookOf = (title) =>
  [cardOf(title), ...descendantsOf(cardOf(title))].map(({ props }) => JSON.stringify(props));

test('each slot gets its class as className', () => {
  show(() => toast('Saved', { ...CONTENT, classNames: NAMED }));

  const views = {
    toast: cardOf('Saved'),
    icon: textView('🍑').parent,
    title: textView('Saved'),
    description: textView('All of it'),
    action: textView('Undo').parent,
    cancel: textView('Skip').parent,
    close: button('Close'),
    progress: descendantsOf(cardOf('Saved')).at(-1),
  };
  for (const slot of SLOTS) expect(classOf(views[slot])).toBe(`my-${slot}`);
});

test("a toast's class for a slot replaces the Toaster's", () => {
  show(() => toast('Saved', { classNames: { title: 'own' } }), { defaults: { classNames: NAMED } });

  expect([cardOf('Saved'), textView('Saved')].map(classOf)).toEqual(['my-toast', 'own']);
});

test("with no tool in the app, Tailwind's classes leave the look as it is", () => {
  const classNames = { toast: 'bg-red-500 p-8 shadow-none', title: 'text-center text-white' };
  render(<ToastCard {...CONTENT} title="Saved" />);
  const usual = lookOf('Saved');

  render(<ToastCard {...CONTENT} title="Saved" classNames={classNames} />);

  expect(lookOf('Saved')).toEqual(usual);
});

test('a close button with a class closes the toast', () => {
  show(() => toast('Saved', { ...CONTENT, classNames: NAMED }));

  tap(button('Close'));
  settle();

  expect(hasText('Saved')).toBe(false);
});
