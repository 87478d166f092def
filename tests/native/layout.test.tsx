import { describe, expect, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react-native';
import { Text, View } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';
import { tap } from './support/finger';
import {
  boxOf,
  cardBox,
  cardOf,
  countLines,
  isTextCut,
  lineageOf,
  opacityOf,
  settle,
  textBox,
  type Box,
} from './support/layout';
import { DEVICES, PHONE, run, setDevice, wait, type Device } from './support/phone';
import { countCards, show } from './support/show';

const near = (value: number) => expect.closeTo(value, 0);
const buttonBox = (name: string) => boxOf(screen.getByRole('button', { name }));
const LONG = 'The file could not be saved, since the disk that holds it has no room left on it';
const URL = `https://example.com/${'a'.repeat(180)}`;
const BUTTONS = { action: { label: 'Try again' }, cancel: { label: 'Not now' } };

function expectWithin(inner: Box, outer: Omit<Box, 'width' | 'height'>): void {
  const beyond = {
    left: outer.left - inner.left,
    top: outer.top - inner.top,
    right: inner.right - outer.right,
    bottom: inner.bottom - outer.bottom,
  };
  expect(Object.entries(beyond).filter(([, by]) => by > 0.5)).toEqual([]);
}

function safeAreaOf({ width, height, insets }: Device) {
  return {
    left: insets.left + 8,
    top: insets.top + 8,
    right: width - insets.right - 8,
    bottom: height - insets.bottom - 8,
  };
}

/** No text is cut, leaves the card, or lies on other text. */
function expectReadable(card = screen.getByTestId('melba-toast')): void {
  const texts = card.queryAll(({ type }) => type === 'Text');
  expect(texts.filter(isTextCut).map(({ children }) => children)).toEqual([]);
  const boxes = texts.map(boxOf);
  boxes.forEach((box, index) => {
    const outer = boxOf(card);
    expectWithin(box, { ...outer, left: outer.left + 16, right: outer.right - 16 });
    for (const other of boxes.slice(0, index)) {
      const across = Math.min(box.right, other.right) - Math.max(box.left, other.left);
      const down = Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top);
      expect(Math.min(across, down)).toBeLessThan(0.5);
    }
  });
}

const SCREENS: [string, Device][] = [
  ['an island phone', DEVICES.island],
  ['an edge-to-edge phone', DEVICES.edgeToEdge],
  ['a phone on its side', DEVICES.landscape],
  ['a tablet', DEVICES.tablet],
  ['an RTL phone on its side', { ...DEVICES.landscape, isRtl: true }],
  ['a 320 pt screen at font scale 2', DEVICES.small],
];

describe.each(SCREENS)('on %s', (_, device) => {
  const safe = safeAreaOf(device);
  const width = Math.min(safe.right - safe.left, 420);
  const middle = (safe.left + safe.right) / 2;
  const centred = { left: near(middle - width / 2), width: near(width) };

  test('each position lies against its side of the safe area, within maxWidth', async () => {
    setDevice(device);
    const edges = ['top', 'bottom'] as const;
    await show(() => {
      toast('center', { position: 'center' });
      for (const edge of edges) {
        for (const position of [edge, `${edge}-left`, `${edge}-right`] as const) {
          toast(position, { position });
        }
      }
    });

    for (const edge of edges) {
      const against = { [edge]: near(safe[edge]), width: near(width) };
      expect(cardBox(edge)).toMatchObject({ ...against, ...centred });
      expect(cardBox(`${edge}-left`)).toMatchObject({ ...against, left: near(safe.left) });
      expect(cardBox(`${edge}-right`)).toMatchObject({ ...against, right: near(safe.right) });
    }
    const { top, bottom } = cardBox('center');
    expect(cardBox('center')).toMatchObject(centred);
    expect(top - safe.top).toEqual(near(safe.bottom - bottom));
  });

  test.each([
    ['six lines', { title: '1\n2\n3\n4\n5\n6' }],
    ['a title and a description', { title: 'Could not save it', description: LONG.slice(0, 50) }],
    ['two buttons and a close button', { title: 'Not saved', ...BUTTONS, closeButton: true }],
    ['a long label', { title: 'Not saved', action: { label: 'Open the storage settings now' } }],
    ['a long pill', { title: LONG, variant: 'pill' }],
    [
      'a pill with a button',
      { title: 'Moved to the bin', variant: 'pill', action: { label: 'Undo' } },
    ],
  ] as const)('a toast with %s is readable and on screen', async (_, { title, ...options }) => {
    setDevice(device);
    await show(() => toast.error(title, options));
    expectReadable();
    expectWithin(boxOf(screen.getByTestId('melba-toast')), safe);
  });

  test('a 200-character URL wraps beside its repeat count', async () => {
    setDevice(device);
    await show(() => [toast.info(URL), toast.info(URL)]);
    expectReadable();
    expect(cardBox(URL)).toMatchObject(centred);
    expect(countLines('×2')).toBe(1);
  });

  test.each([
    ['a card', { action: { label: 'Settings' }, cancel: { label: 'Dismiss' }, closeButton: true }],
    ['a pill', { action: { label: 'Settings' }, variant: 'pill' }],
  ] as const)(
    'the buttons of %s keep their words whole and clear of the edge',
    async (_, options) => {
      setDevice(device);
      await show(() => toast(LONG.slice(0, 60), options));
      expect(countLines('Settings')).toBe(1);
      const card = boxOf(screen.getByTestId('melba-toast'));
      expect(card.bottom - boxOf(screen.getByText('Settings').parent!).bottom).toBeGreaterThan(5);
      expectReadable();
    },
  );

  test('a pill is as wide as its text, and keeps to its position', async () => {
    setDevice(device);
    await show(() => {
      toast('Mid', { variant: 'pill', position: 'bottom' });
      toast('Left', { variant: 'pill', position: 'top-left' });
      toast('Right', { variant: 'pill', position: 'top-right' });
    });
    const pill = cardBox('Mid');
    expect(pill.width - textBox('Mid').width).toBeLessThan(34);
    expect(pill).toMatchObject({ left: near(middle - pill.width / 2), bottom: near(safe.bottom) });
    expect(cardBox('Left').left).toEqual(near(safe.left));
    expect(cardBox('Right').right).toEqual(near(safe.right));
  });

  test('a toast that is taller than the screen scrolls within the safe area', async () => {
    setDevice(device);
    await show(() => toast('Log', 'line\n'.repeat(90)));
    const scroller = lineageOf(cardOf('Log')).find(({ type }) => type === 'RCTScrollView')!;
    expect(boxOf(scroller)).toMatchObject({ top: near(safe.top), bottom: near(safe.bottom) });
    expectReadable();
  });
});

describe('a card', () => {
  test('with one line is about 49 pt high, with or without buttons', async () => {
    await show(() => [toast.success('Plain'), toast('Gone', { action: { label: 'Undo' } })], {
      layout: 'list',
    });
    expect(Math.abs(cardBox('Plain').height - 49)).toBeLessThan(1);
    expect(cardBox('Gone').height).toEqual(near(cardBox('Plain').height));
  });

  test('has its action at the end of the line, and touch targets of 44 pt', async () => {
    await show(() => toast('Gone', { action: { label: 'Undo' }, closeButton: true }));
    expect(buttonBox('Undo').left).toBeGreaterThan(textBox('Gone').right);
    expect(buttonBox('Close').left).toBeGreaterThanOrEqual(buttonBox('Undo').right - 0.5);
    for (const box of [buttonBox('Undo'), buttonBox('Close')]) {
      expect(Math.min(box.width, box.height)).toBeGreaterThan(43.9);
      expectWithin(box, cardBox('Gone'));
    }
  });

  test('keeps its action beside a long text that wraps', async () => {
    await show(() => toast(LONG, { action: { label: 'Undo' } }));
    expect(buttonBox('Undo').left).toBeGreaterThan(textBox(LONG).right);
    expectReadable();
  });

  test('drops its buttons below the text when space is short', async () => {
    setDevice({ ...DEVICES.small, fontScale: 1 });
    await show(() => toast.error(LONG, BUTTONS));
    expect(textBox('Try again').top).toBeGreaterThan(textBox(LONG).bottom);
    expect(buttonBox('Try again').right).toEqual(near(cardBox(LONG).right - 16.4));
    expectReadable();
  });

  test.each([
    ['the app is RTL', true, undefined, true],
    ['dir is rtl', false, 'rtl', true],
    ['dir is ltr in an RTL app', true, 'ltr', false],
  ] as const)('orders icon, text and buttons when %s', async (_, isRtl, dir, mirrors) => {
    setDevice({ ...PHONE, isRtl });
    const icon = <View testID="icon" style={{ width: 20, height: 20 }} />;
    await show(() => toast('Gone', { icon, action: { label: 'Undo' }, closeButton: true }), {
      dir,
    });
    const iconBox = boxOf(screen.getByTestId('icon', { includeHiddenElements: true }));
    const boxes = [iconBox, textBox('Gone'), buttonBox('Undo'), buttonBox('Close')];
    const starts = boxes.map(({ left, right }) => (mirrors ? -right : left));
    expect(starts).toEqual([...starts].sort((a, b) => a - b));
    expect(starts[1]! - starts[0]!).toEqual(near(32));
  });

  test('fills its parent when it stands inline', async () => {
    await render(
      <View style={{ width: 300 }}>
        <ToastCard type="error" title={LONG} {...BUTTONS} progress={0.5} />
      </View>,
    );
    await settle();
    expect(cardBox(LONG).width).toBe(300);
    expectReadable();
  });
});

describe('a stack', () => {
  const safe = safeAreaOf(PHONE);
  const three = () => [toast('Back', LONG), toast('Middle'), toast('Front', 'Two lines')];

  test.each(['top', 'bottom'] as const)('at the %s folds with 10 pt peeks', async (position) => {
    await show(three, { position });
    const [far, sign] = position === 'top' ? (['bottom', 1] as const) : (['top', -1] as const);
    const front = cardBox('Front');
    expect(front[position]).toEqual(near(safe[position]));
    ['Middle', 'Back'].forEach((title, index) => {
      const scale = 0.95 - index * 0.05;
      const box = cardBox(title);
      expect(Math.abs((box[far] - front[far]) * sign - 10 * (index + 1))).toBeLessThan(1);
      expect(Math.abs(box.height - front.height * scale)).toBeLessThan(1);
      expect(box.width).toEqual(near(front.width * scale));
      expect(opacityOf(screen.getByText(title))).toBe(0);
    });
  });

  test('opens on a tap, each card with its own height and 8 pt apart', async () => {
    await show(three);
    await tap('Front');
    await settle();
    expect(cardBox('Middle').top).toEqual(near(cardBox('Front').bottom + 8));
    expect(cardBox('Back').top).toEqual(near(cardBox('Middle').bottom + 8));
    expectReadable(cardOf('Back'));
    expect(opacityOf(screen.getByText('Back'))).toBe(1);
  });

  test('follows a toast that grows after it is shown', async () => {
    await show(() => [toast('Old'), toast('New', { id: 'new' })], { layout: 'list' });
    await run(() => toast.update('new', { description: LONG }));
    await settle();
    expect(cardBox('New').height).toBeGreaterThan(80);
    expect(cardBox('Old').top).toEqual(near(cardBox('New').bottom + 8));
  });

  test('measures a toast afresh that grew while it was folded', async () => {
    await show(() => [toast('Last'), toast('Old', { id: 'old' }), toast('New')]);
    await run(() => toast.update('old', { description: LONG }));
    await settle();
    await tap('New');
    await settle();
    expect(cardBox('Last').top).toEqual(near(cardBox('Old').bottom + 8));
  });

  test('stays on screen when it is open and too long', async () => {
    setDevice(DEVICES.landscape);
    const titles = ['1', '2', '3', '4', '5', '6'];
    await show(() => titles.map((title) => toast(title, LONG)), { layout: 'list', max: 6 });
    for (const title of titles) expectWithin(cardBox(title), safeAreaOf(DEVICES.landscape));
  });

  test('folds a toast that scrolls, and custom content, to the front card', async () => {
    await show(() => toast('Log', 'line\n'.repeat(90)));
    await run(() => toast.custom(<Text style={{ height: 200 }}>Custom</Text>, { testID: 'own' }));
    await run(() => toast('Front'));
    await settle();
    for (const box of [cardBox('Log'), boxOf(screen.getByTestId('own'))]) {
      expect(box.bottom - cardBox('Front').bottom).toBeLessThan(21);
    }
  });
});

describe('the screen', () => {
  test('can turn under a toast', async () => {
    setDevice(DEVICES.island);
    await show(() => toast('Saved'));
    await run(() => setDevice(DEVICES.landscape));
    await settle();
    expect(cardBox('Saved')).toMatchObject({ top: near(8), left: near(221.5), width: near(420) });
  });

  test('takes offset, insets and maxWidth from the Toaster', async () => {
    const props = { offset: { top: 20 }, insets: { top: 100 }, maxWidth: 200 };
    await show(() => toast('Saved'), props);
    expect(cardBox('Saved')).toMatchObject({ top: near(120), width: near(200) });
  });

  test('shows toasts that are never laid out', async () => {
    await render(<Toaster />);
    await run(() => [toast('One'), toast('Two')]);
    expect(screen.getByText('One')).toBeVisible();
    expect(screen.getByText('Two')).toBeVisible();
  });

  test('shows toasts that are measured as 0 high', async () => {
    await render(<Toaster layout="list" />);
    await run(() => [toast('One'), toast('Two')]);
    for (const view of screen.container.queryAll(({ props }) => props.onLayout)) {
      await fireEvent.layout(view, { x: 0, y: 0, width: 0, height: 0 });
    }
    await wait(1000);
    expect(countCards()).toBe(2);
    expect(opacityOf(screen.getByText('One'))).toBe(1);
  });
});
