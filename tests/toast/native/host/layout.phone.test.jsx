import { Text, View } from 'react-native';
import { toast, ToastCard, Toaster } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import {
  boxOf,
  button,
  cardBox,
  cardOf,
  countCards,
  countLines,
  descendantsOf,
  DEVICES,
  exactlyOn,
  givenPhone,
  isBefore,
  isTextCut,
  lineageOf,
  opacityOf,
  PHONE,
  render,
  setDevice,
  settle,
  show,
  tap,
  textOf,
  textView,
  viewWithId,
} from '#phone';

const near = (value) => expect.closeTo(value, 0);
const buttonBox = (name) => boxOf(button(name));
const LONG = 'The file could not be saved, since the disk that holds it has no room left on it';
const URL = `https://example.com/${'a'.repeat(180)}`;
const BUTTONS = { action: { label: 'Try again' }, cancel: { label: 'Not now' } };

function expectWithin(inner, outer) {
  const beyond = {
    left: outer.left - inner.left,
    top: outer.top - inner.top,
    right: inner.right - outer.right,
    bottom: inner.bottom - outer.bottom,
  };
  expect(Object.entries(beyond).filter(([, by]) => by > 0.5)).toEqual([]);
}

function safeAreaOf({ width, height, insets }) {
  return {
    left: insets.left + 8,
    top: insets.top + 8,
    right: width - insets.right - 8,
    bottom: height - insets.bottom - 8,
  };
}

/** No text is cut, leaves the card, or lies on other text. */
function expectReadable(card = viewWithId('melba-toast')) {
  const texts = descendantsOf(card).filter(({ type }) => type === 'RCTText');
  expect(texts).not.toHaveLength(0);
  expect(texts.filter(isTextCut).map(textOf)).toEqual([]);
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

const SCREENS = [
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

  function showOnDevice(fire) {
    givenPhone({ device });
    show(fire, exactlyOn(device));
  }

  test('each position lies against its side of the safe area, within maxWidth', () => {
    const edges = ['top', 'bottom'];
    showOnDevice(() => {
      toast('center', { position: 'center' });
      for (const edge of edges) {
        for (const position of [edge, `${edge}-left`, `${edge}-right`]) {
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
  ])('a toast with %s is readable and on screen', (_, { title, ...options }) => {
    showOnDevice(() => toast.error(title, options));
    expectReadable();
    expectWithin(boxOf(viewWithId('melba-toast')), safe);
  });

  test('a 200-character URL wraps with its repeat count', () => {
    showOnDevice(() => [toast.info(URL), toast.info(URL)]);
    expectReadable();
    expect(cardBox(URL)).toMatchObject(centred);
    expect(countLines('×2')).toBe(countLines(URL));
  });

  test.each([
    ['a card', { action: { label: 'Settings' }, cancel: { label: 'Dismiss' }, closeButton: true }],
    ['a pill', { action: { label: 'Settings' }, variant: 'pill' }],
  ])('the buttons of %s keep their words whole and clear of the edge', (_, options) => {
    showOnDevice(() => toast(LONG.slice(0, 60), options));
    expect(countLines('Settings')).toBe(1);
    const card = boxOf(viewWithId('melba-toast'));
    expect(card.bottom - boxOf(textView('Settings').parent).bottom).toBeGreaterThan(5);
    expectReadable();
  });

  test('a pill is as wide as its text, and keeps to its position', () => {
    showOnDevice(() => {
      toast('Mid', { variant: 'pill', position: 'bottom' });
      toast('Left', { variant: 'pill', position: 'top-left' });
      toast('Right', { variant: 'pill', position: 'top-right' });
    });
    const pill = cardBox('Mid');
    expect(pill.width - boxOf('Mid').width).toBeLessThan(34);
    expect(pill).toMatchObject({ left: near(middle - pill.width / 2), bottom: near(safe.bottom) });
    expect(cardBox('Left').left).toEqual(near(safe.left));
    expect(cardBox('Right').right).toEqual(near(safe.right));
  });

  test('a toast that is taller than the screen scrolls within the safe area', () => {
    showOnDevice(() => toast('Log', 'line\n'.repeat(90)));
    const scroller = lineageOf(cardOf('Log')).find(({ type }) => type === 'RCTScrollView');
    expect(boxOf(scroller)).toMatchObject({ top: near(safe.top), bottom: near(safe.bottom) });
    expectReadable();
  });
});

describe('a card', () => {
  test('with one line is about 49 pt high, with or without buttons', () => {
    show(() => [toast.success('Plain'), toast('Gone', { action: { label: 'Undo' } })], {
      layout: 'list',
    });
    expect(Math.abs(cardBox('Plain').height - 49)).toBeLessThan(1);
    expect(cardBox('Gone').height).toEqual(near(cardBox('Plain').height));
  });

  test('has its action at the end of the line, and touch targets of 44 pt', () => {
    show(() => toast('Gone', { action: { label: 'Undo' }, closeButton: true }));
    expect(buttonBox('Undo').left).toBeGreaterThan(boxOf('Gone').right);
    expect(buttonBox('Close').left).toBeGreaterThanOrEqual(buttonBox('Undo').right - 0.5);
    for (const box of [buttonBox('Undo'), buttonBox('Close')]) {
      expect(Math.min(box.width, box.height)).toBeGreaterThan(43.9);
      expectWithin(box, cardBox('Gone'));
    }
  });

  test('keeps its action beside a long text that wraps', () => {
    show(() => toast(LONG, { action: { label: 'Undo' } }));
    expect(buttonBox('Undo').left).toBeGreaterThan(boxOf(LONG).right);
    expectReadable();
  });

  test('drops its buttons below the text when space is short', () => {
    givenPhone({ device: { ...DEVICES.small, fontScale: 1 } });
    show(() => toast.error(LONG, BUTTONS));
    expect(boxOf('Try again').top).toBeGreaterThan(boxOf(LONG).bottom);
    expect(buttonBox('Try again').right).toEqual(near(cardBox(LONG).right - 16.4));
    expectReadable();
  });

  test.each([
    ['the app is RTL', true, undefined, true],
    ['dir is rtl', false, 'rtl', true],
    ['dir is ltr in an RTL app', true, 'ltr', false],
  ])('orders icon, text and buttons when %s', (_, isRtl, dir, mirrors) => {
    givenPhone({ device: { isRtl } });
    const icon = <View testID="icon" style={{ width: 20, height: 20 }} />;
    show(() => toast('Gone', { icon, action: { label: 'Undo' }, closeButton: true }), {
      dir,
    });
    const iconBox = boxOf(viewWithId('icon'));
    const boxes = [iconBox, boxOf('Gone'), buttonBox('Undo'), buttonBox('Close')];
    const starts = boxes.map(({ left, right }) => (mirrors ? -right : left));
    expect(starts).toEqual([...starts].sort((a, b) => a - b));
    expect(starts[1] - starts[0]).toEqual(near(32));
  });

  test('fills its parent when it stands inline', () => {
    render(
      <View style={{ width: 300 }}>
        <ToastCard type="error" title={LONG} {...BUTTONS} progress={0.5} />
      </View>,
    );
    settle();
    expect(cardBox(LONG).width).toBe(300);
    expectReadable();
  });
});

describe('a stack', () => {
  const safe = safeAreaOf(PHONE);
  const three = () => [toast('Back', LONG), toast('Middle'), toast('Front', 'Two lines')];

  test.each(['top', 'bottom'])('at the %s folds with 10 pt peeks', (position) => {
    show(three, { position, ...exactlyOn(PHONE) });
    const [far, sign] = position === 'top' ? ['bottom', 1] : ['top', -1];
    const front = cardBox('Front');
    expect(front[position]).toEqual(near(safe[position]));
    ['Middle', 'Back'].forEach((title, index) => {
      const scale = 0.95 - index * 0.05;
      const box = cardBox(title);
      expect(Math.abs((box[far] - front[far]) * sign - 10 * (index + 1))).toBeLessThan(1);
      expect(Math.abs(box.height - front.height * scale)).toBeLessThan(1);
      expect(box.width).toEqual(near(front.width * scale));
      expect(opacityOf(title)).toBe(0);
    });
  });

  test('opens on a tap, each card with its own height and 8 pt apart', () => {
    show(three);
    tap('Front');
    settle();
    expect(cardBox('Middle').top).toEqual(near(cardBox('Front').bottom + 8));
    expect(cardBox('Back').top).toEqual(near(cardBox('Middle').bottom + 8));
    expectReadable(cardOf('Back'));
    expect(opacityOf('Back')).toBe(1);
  });

  test('follows a toast that grows after it is shown', () => {
    show(() => [toast('Old'), toast('New', { id: 'new' })], { layout: 'list' });
    toast.update('new', { description: LONG });
    settle();
    expect(cardBox('New').height).toBeGreaterThan(80);
    expect(cardBox('Old').top).toEqual(near(cardBox('New').bottom + 8));
  });

  test('measures a toast afresh that grew while it was folded', () => {
    show(() => [toast('Last'), toast('Old', { id: 'old' }), toast('New')]);
    toast.update('old', { description: LONG });
    settle();
    tap('New');
    settle();
    expect(cardBox('Last').top).toEqual(near(cardBox('Old').bottom + 8));
  });

  test('stays on screen when it is open and too long', () => {
    givenPhone({ device: DEVICES.landscape });
    const titles = ['1', '2', '3', '4', '5', '6'];
    show(() => titles.map((title) => toast(title, LONG)), { layout: 'list', max: 6 });
    for (const title of titles) expectWithin(cardBox(title), safeAreaOf(DEVICES.landscape));
  });

  test('folds a toast that scrolls, and custom content, to the front card', () => {
    show(() => toast('Log', 'line\n'.repeat(90)));
    toast.custom(<Text style={{ height: 200 }}>Custom</Text>, { testID: 'own' });
    toast('Front');
    settle();
    for (const box of [cardBox('Log'), boxOf(viewWithId('own'))]) {
      expect(box.bottom - cardBox('Front').bottom).toBeLessThan(21);
    }
  });
});

describe('the screen', () => {
  test('can turn under a toast', () => {
    givenPhone({ device: DEVICES.island });
    // Before 0.89 nothing reports the new insets, not even the peer, so the app gives them.
    show(() => toast('Saved'), isBefore('0.89') ? { insets: DEVICES.landscape.insets } : {});
    setDevice(DEVICES.landscape);
    settle();
    expect(cardBox('Saved')).toMatchObject({ top: near(8), left: near(221.5), width: near(420) });
  });

  test('takes offset, insets and maxWidth from the Toaster', () => {
    const props = { offset: { top: 20 }, insets: { top: 100 }, maxWidth: 200 };
    show(() => toast('Saved'), props);
    expect(cardBox('Saved')).toMatchObject({ top: near(120), width: near(200) });
  });

  test('shows toasts that are measured as 0 high', () => {
    render(
      <View style={{ display: 'none' }}>
        <Toaster layout="list" />
      </View>,
    );
    toast('One');
    toast('Two');
    settle();
    expect(cardBox('One').height).toBe(0);
    expect(countCards()).toBe(2);
    expect(opacityOf('One')).toBe(1);
  });
});
