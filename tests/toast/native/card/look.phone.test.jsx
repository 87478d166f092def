import { DynamicColorIOS, PlatformColor, Pressable } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';
import { CountdownButton } from 'react-native-melba/countdown';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { describe, expect, test, vi } from 'vitest';
import {
  allViews,
  boxOf,
  cardBox,
  cardOf,
  centreOf,
  color,
  countLines,
  descendantsOf,
  focusOn,
  givenPhone,
  hasText,
  isIos,
  load,
  opacityOf,
  render,
  settle,
  show,
  spoken,
  startedAnimations,
  takeLogs,
  tap,
  textOf,
  textView,
  wait,
} from '#phone';

const paragraphs = () => allViews(({ type }) => type === 'RCTText');
const count = () => textView('×2').children.at(-1);
const BUTTONS = { action: { label: 'Undo' }, cancel: { label: 'Skip' } };

test('fontFamily reaches every word, unless a slot has a font of its own', () => {
  const inbox = createInbox({ storage: { getItem: () => null, setItem() {} } });
  inbox.add({ title: 'Shipped', description: 'Today' });
  render(
    <>
      <Inbox inbox={inbox} />
      <Inbox inbox={createInbox({ storage: { getItem: () => null, setItem() {} } })} />
      <InboxBadge inbox={inbox} />
      <CountdownButton onPress={() => {}} />
      <ToastCard title="Own" styles={{ title: { fontFamily: 'Mono' } }} />
      <Toaster fontFamily="Inter" />
    </>,
  );
  for (let time = 0; time < 2; time++)
    toast('Saved', { description: 'All', icon: 'i', dedupe: true, ...BUTTONS });
  settle();
  const others = paragraphs().filter(({ props }) => props.fontFamily !== 'Inter');
  expect(others.map((view) => [textOf(view), view.props.fontFamily])).toEqual([['Own', 'Mono']]);
  expect(paragraphs()).toHaveLength(15);
  expect(count().props.fontFamily).toBe('Inter');
});

test('numberOfLines cuts the title and the description, but not for a screen reader', () => {
  const [title, description] = ['title '.repeat(40).trim(), 'detail '.repeat(40).trim()];
  show(() => toast(title, { description, numberOfLines: 2 }));
  expect([title, description].map(countLines)).toEqual([2, 2]);
  expect(spoken()).toEqual([`${title}. ${description}`]);
  expect(textOf(focusOn(title))).toBe(title + description);
});

test('maxFontSizeMultiplier holds every text, and the room made for it, to that scale', () => {
  givenPhone({ device: { fontScale: 3 } });
  const options = { description: 'All', icon: 'i', dedupe: true, ...BUTTONS };
  show(() => [1, 2].map(() => toast('Saved', options)), {
    defaults: { maxFontSizeMultiplier: 1.5 },
  });
  expect(paragraphs().map(({ props }) => props.maxFontSizeMultiplier)).toEqual(Array(5).fill(1.5));
  expect(count().props.maxFontSizeMultiplier).toBe(1.5);
  expect(boxOf('Saved').height).toBeCloseTo(30, 0);
  expect(boxOf(textView('i').parent).height).toBeCloseTo(30, 0);
});

describe('an icon that is an image', () => {
  const image = () => allViews(({ type }) => /Image/.test(type))[0];

  test("is drawn from its uri, at the icon's size or at that of its style", () => {
    const icon = { uri: 'https://example.com/ada.png' };
    show(() => toast('Ada', { id: 'a', icon }));
    expect([image().props.source].flat()).toMatchObject([icon]);
    expect(image().frame).toMatchObject({ width: expect.closeTo(20), height: expect.closeTo(20) });
    toast.update('a', { styles: { icon: { width: 36, height: 36, borderRadius: 18 } } });
    expect(image().frame).toMatchObject({ width: expect.closeTo(36), height: expect.closeTo(36) });
    expect(image().props.borderRadius).toBe(18);
  });

  test('is drawn from a required file, and any other number is text', () => {
    show(() => toast('Ada', { id: 'a', icon: load('./icon.png') }));
    expect([image().props.source].flat()[0].uri).toContain('icon');
    toast.update('a', { icon: 9999 });
    expect(hasText('9999')).toBe(true);
  });
});

test('motion="fade" fades a toast in and out where it rests', () => {
  render(<Toaster motion="fade" />);
  toast('Saved', { id: 'a' });
  wait(80);
  const first = cardBox('Saved');
  expect(opacityOf('Saved')).toSatisfy((opacity) => opacity > 0.1 && opacity < 0.9);
  settle();
  toast.dismiss('a');
  wait(80);
  expect(cardBox('Saved')).toEqual(first);
  expect(opacityOf('Saved')).toSatisfy((opacity) => opacity > 0.1 && opacity < 0.9);
  expect(startedAnimations().filter(({ type }) => type === 'spring')).toEqual([]);
});

test("a tap in a card's margin is the app's", () => {
  const [onApp, onPress] = [vi.fn(), vi.fn()];
  const children = <Pressable style={{ flex: 1 }} onPress={onApp} />;
  const styles = { toast: { marginBottom: 60, marginHorizontal: 40 } };
  show(() => toast('Saved', { onPress, styles }), { position: 'bottom', children });
  const { left, top, bottom } = cardBox('Saved');
  tap({ x: 200, y: bottom + 30 });
  tap({ x: left - 20, y: top + 20 });
  expect([onApp, onPress].map(({ mock }) => mock.calls.length)).toEqual([2, 0]);
  tap({ x: left + 4, y: top + 20 });
  expect(onPress).toHaveBeenCalledTimes(1);
});

test.each([
  ['title', 'Saved'],
  ['description', 'All'],
  ['action', 'Undo'],
  ['cancel', 'Skip'],
  ['icon', 'i'],
])(
  'the line of the %s grows with its font size, unless it has a height of its own',
  (slot, text) => {
    const options = { id: 'a', description: 'All', icon: 'i', ...BUTTONS };
    show(() => toast('Saved', { ...options, styles: { [slot]: [{ fontSize: 26 }] } }));
    expect(textView(text).props.fontSize).toBe(26);
    expect(boxOf(text).height).toBeGreaterThan(26 * 1.15);
    expect(boxOf(text).bottom).toBeLessThan(cardBox(text).bottom);
    toast.update('a', { styles: { [slot]: { fontSize: 26, lineHeight: 50 } } });
    expect(boxOf(text).height).toBeCloseTo(50, 0);
  },
);

test.each([
  ['alone', {}],
  ['beside an icon', { type: 'success' }],
  ['beside a close button', { closeButton: true }],
  ['between the two', { type: 'success', closeButton: true }],
])('centred text is in the middle of the card, %s', (_, options) => {
  const centred = { textAlign: 'center' };
  const styles = { title: centred, description: centred };
  show(() => toast('Saved', { description: 'Your profile is up to date', styles, ...options }));
  for (const text of ['Saved', 'Your profile is up to date']) {
    expect(textView(text).props.textAlign).toBe('center');
    expect(centreOf(boxOf(text)).x).toBeCloseTo(centreOf(cardBox(text)).x, 0);
  }
});

describe.each([
  ['PlatformColor', () => PlatformColor(isIos ? 'systemTeal' : '?android:attr/colorAccent')],
  ...(isIos ? [['DynamicColorIOS', () => DynamicColorIOS({ light: 'teal', dark: 'cyan' })]] : []),
])('a %s', (_, create) => {
  const filledWith = (value) =>
    [cardOf('Saved'), ...descendantsOf(cardOf('Saved'))].filter(
      ({ props }) => JSON.stringify(props.backgroundColor) === JSON.stringify(color(value)),
    );

  test.each([false, true])('is used as an accent (tinted: %s)', (tinted) => {
    show(() => toast.success('Saved', { accent: create(), progress: 0.5 }), { tinted });
    const opacities = filledWith(create()).map(({ props }) => props.opacity ?? 1);
    expect(opacities).toEqual([...(tinted ? [0.1] : []), 1, 1]);
  });

  test.each([false, true])('is used in colors (tinted: %s)', (tinted) => {
    show(() => toast.success('Saved'), { tinted, colors: { light: { surface: create() } } });
    expect(filledWith(create())[0]).toBe(cardOf('Saved'));
  });

  test('colours the main button, as the action token', () => {
    show(() => toast('Saved', BUTTONS), { colors: { action: create(), actionText: 'red' } });
    expect(filledWith(create()).map(textOf)).toEqual(['Undo']);
    expect(textView('Undo').props.color).toBe(color('red'));
  });
});

test.each([
  ['numberOfLines', -1],
  ['numberOfLines', 1.5],
  ['maxFontSizeMultiplier', 0.5],
  ['icon', { url: 'ada.png' }],
  ['accent', { red: 1 }],
  ['offset', '8'],
  ['signal', true],
  ['onLongPress', 'more'],
])('a toast with %s %o looks as usual, and a warning names the option', (name, value) => {
  show(() => toast.success('Saved', { id: 'a' }));
  const usual = cardBox('Saved');
  for (let time = 0; time < 2; time++)
    toast.success('Saved', { id: 'a', dedupe: false, [name]: value });
  expect(cardBox('Saved')).toEqual(usual);
  expect(takeLogs()).toEqual([expect.stringContaining(`"${name}"`)]);
});

test.each([
  ['gap', -1],
  ['fontFamily', 7],
])('a Toaster with %s %o warns once', (name, value) => {
  for (let time = 0; time < 2; time++) show(() => toast('Saved'), { [name]: value });
  expect(takeLogs()).toEqual([expect.stringContaining(`"${name}"`)]);
});
