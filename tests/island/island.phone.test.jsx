import { Animated, Modal } from 'react-native';
import { toast, ToastPortal } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import { describe, expect, test, vi } from 'vitest';
import {
  boxOf,
  color,
  DEVICES,
  givenPhone,
  hasPeers,
  hasText,
  isBefore,
  isInSight,
  isIos,
  knowsInsets,
  opacityOf,
  PHONE,
  phone,
  placeOf,
  render,
  setDevice,
  settle,
  spoken,
  startedAnimations,
  statusBarCalls,
  swipe,
  takeLogs,
  tap,
  texts,
  textView,
  TOP_INSET,
  viewsWithId,
  viewWithId,
  wait,
} from '#phone';

const HOLE = { x: 24, y: 12, width: 24, height: 24 };

const pieces = () => viewWithId('melba-island').children;

/** The bounds of the black pieces, which are the last six. */
function shape() {
  const boxes = pieces().slice(6).map(boxOf);
  const edge = (side, pick) => Math.round(pick(...boxes.map((box) => box[side])));
  const [left, top] = [edge('left', Math.min), edge('top', Math.min)];
  return {
    left,
    top,
    width: edge('right', Math.max) - left,
    height: edge('bottom', Math.max) - top,
  };
}

function start(props, fire = () => toast.success('Saved', { id: 'a' })) {
  render(<IslandToaster {...props} />);
  fire();
}

function showIsland(props, fire) {
  start(props, fire);
  settle();
}

describe('the shape', () => {
  test('grows out of an off-centre camera hole, and shrinks back into it', () => {
    start({ cutout: HOLE, motion: { fade: 2000 } });
    settle();
    expect(shape()).toMatchObject({ left: 11, top: 9, width: PHONE.width - 22, height: 90 });
    expect(boxOf('Saved').top).toBeGreaterThan(HOLE.y + HOLE.height);

    toast.dismiss('a');
    settle();
    expect(shape()).toEqual({ left: 24, top: 12, width: 24, height: 24 });
    wait(1100);
    expect(viewsWithId('melba-island')).toEqual([]);
  });

  test('has round corners and unstretched text, and moves on the native driver', () => {
    const spies = [vi.spyOn(Animated, 'spring'), vi.spyOn(Animated, 'timing')];
    start({ cutout: HOLE });
    wait(50);
    const mounted = pieces().map(({ props }) => props.transform);
    const first = shape();
    for (let pose = 0; pose < 4; pose++) {
      const corners = pieces()
        .filter(({ props }) => props.borderRadius)
        .map(boxOf);
      expect(corners).toHaveLength(8);
      for (const { width, height } of corners) expect(width).toBeCloseTo(height);
      const { frame } = textView('Saved');
      const { width, height } = boxOf('Saved');
      expect(width / height).toBeCloseTo(frame.width / frame.height);
      wait(50);
    }
    // It has grown, and React has had no part in that.
    expect(shape().width).toBeGreaterThan(first.width);
    expect(pieces().map(({ props }) => props.transform)).toEqual(mounted);
    settle();
    const configs = spies.flatMap((spy) => spy.mock.calls.map(([, config]) => config));
    expect(new Set(configs.map((config) => config.useNativeDriver))).toEqual(new Set([true]));
  });

  test('fits an outcome that is taller than its loading toast, in place', () => {
    showIsland({ cutout: HOLE }, () => toast.loading('Saving', { id: 'a' }));
    const island = viewWithId('melba-island');
    toast.success('Saved', { id: 'a', description: 'a\nb\nc\nlast' });
    settle();
    expect(viewWithId('melba-island')).toBe(island);
    expect(shape().top + shape().height).toBeCloseTo(boxOf('a\nb\nc\nlast').bottom + 16, 0);
  });

  test('only fades under reduced motion', () => {
    givenPhone({ reducedMotion: true });
    showIsland({ cutout: HOLE });
    expect(startedAnimations().filter(({ type }) => type === 'spring')).toEqual([]);
    expect(opacityOf('Saved')).toBe(1);
  });

  test.each([
    [{ theme: 'dark' }, '#3dd582'],
    [{ theme: 'light' }, '#48484f'],
    [{ theme: 'light', backdrop: 'dark' }, '#3dd582'],
    [{ theme: 'light', backdrop: 'dark', colors: { dark: { success: 'lime' } } }, 'lime'],
    [{ theme: 'dark', backdrop: 'light' }, '#48484f'],
    [{ backdrop: 'dark', outline: 'gold' }, 'gold'],
    [{ theme: 'dark', outline: 'gold' }, 'gold'],
  ])('with %j is outlined in %s, round light text', (props, outline) => {
    showIsland(props);
    expect(pieces()[0].props.backgroundColor).toBe(color(outline));
    expect(textView('Saved').props.color).toBe(color('#fafafa'));
  });

  test('is outlined by the scheme when the backdrop is wrong, with one warning', () => {
    showIsland({ theme: 'dark', backdrop: 'black' });
    render(<IslandToaster theme="dark" backdrop="black" />);
    expect(pieces()[0].props.backgroundColor).toBe(color('#3dd582'));
    expect(takeLogs()).toEqual([expect.stringContaining('"backdrop"')]);
  });
});

describe('the cutout', () => {
  const withTop = (top) => givenPhone({ device: { insets: { ...PHONE.insets, top } } });

  for (const top of [51, 59, 62, 68]) {
    test.runIf(isIos && knowsInsets)(`is an island at a top inset of ${top}`, () => {
      withTop(top);
      showIsland();
      expect(shape().top).toBeLessThan(20);
      expect(boxOf('Saved').top).toBeGreaterThan(top - 11);
    });
  }

  test.runIf(knowsInsets).each([20, 47, 82, ...(isIos ? [] : [59])])(
    'is missing at a top inset of %i',
    (top) => {
      withTop(top);
      showIsland();
      expect(shape().top).toBe(top + 11);
    },
  );

  test.skipIf(hasPeers)('is not assumed from insets that are only a guess', () => {
    givenPhone({ device: { reportsInsets: false } });
    showIsland();
    expect(shape().top).toBeGreaterThan(PHONE.insets.top);
  });

  test('can be turned off, and then the pill slides in from above the screen', () => {
    start({ cutout: false });
    expect(shape().top + shape().height).toBeLessThanOrEqual(0);
    settle();
    expect(shape().top).toBe(TOP_INSET + 11);
  });

  test.runIf(!isIos)("is assumed in the middle of Android's status bar with 'center'", () => {
    withTop(50);
    showIsland({ cutout: 'center', motion: { fade: 2000 }, insets: { top: 50 } });
    expect(boxOf('Saved').top).toBeGreaterThan(39);
    toast.dismiss();
    settle();
    expect(shape()).toEqual({ left: PHONE.width / 2 - 14, top: 11, width: 28, height: 28 });
    wait(1100);
  });

  test.runIf(isIos)("is still an iPhone's island with 'center'", () => {
    showIsland({ cutout: 'center', motion: { fade: 2000 }, insets: PHONE.insets });
    toast.dismiss();
    settle();
    expect(shape()).toMatchObject({ width: 120, height: 36 });
    wait(1100);
  });

  test('that is known only after the toast has shown is where the pill starts over', () => {
    start({ cutout: false });
    wait(100);
    render(<IslandToaster cutout={HOLE} />);
    expect(shape()).toEqual({ left: 24, top: 12, width: 24, height: 24 });
    settle();
    expect(shape()).toEqual({ left: 11, top: 9, width: PHONE.width - 22, height: 90 });
  });

  test('is left alone in landscape', () => {
    givenPhone({ device: DEVICES.landscape });
    showIsland({ cutout: HOLE });
    expect(shape()).toMatchObject({ top: 11, width: 420, height: 52 });
  });

  test('that is no rectangle is ignored with a warning', () => {
    showIsland({ cutout: { x: 1 } });
    expect(hasText('Saved')).toBe(true);
    expect(takeLogs()).toEqual([expect.stringContaining('"cutout"')]);
  });
});

test.skipIf(isBefore('0.89'))('one toast stays within 110 animated nodes and 600 calls', () => {
  showIsland({}, () => toast.success('Saved', { description: 'All of it' }));
  expect(isInSight('Saved')).toBe(true);
  wait(6000);
  expect(viewsWithId('melba-island')).toEqual([]);
  expect(phone().counts.nodes).toBeLessThanOrEqual(110);
  expect(phone().counts.animatedCalls).toBeLessThanOrEqual(600);
});

test('toasts come one at a time, whatever their position, and an urgent one cuts in', () => {
  showIsland({}, () => [toast('One'), toast('Two', { position: 'bottom' })]);
  const titles = () => texts().filter((text) => /One|Two|Fire/.test(text));
  expect(titles()).toEqual(['One']);
  toast.error('Fire', { urgent: true });
  wait(500);
  expect(titles()).toEqual(['Fire']);
  wait(4000);
  expect(titles()).toEqual(['One']);
  wait(4000);
  expect(titles()).toEqual(['Two']);
  expect(spoken()).toEqual(['One', 'Fire', 'Two']);
});

test('a swipe up, a press and an action each close it', () => {
  const reasons = [];
  const options = { onPress() {}, action: { label: 'Undo' }, onClose: (why) => reasons.push(why) };
  showIsland({ cutout: HOLE }, () => [1, 2, 3].forEach(() => toast('Deleted', options)));
  for (const act of [() => swipe('Deleted', { y: -60 }), () => tap('Deleted'), () => tap('Undo')]) {
    act();
    settle();
  }
  expect(reasons).toEqual(['swipe', 'press', 'action']);
});

describe('the status bar', () => {
  const hidings = () =>
    statusBarCalls()
      .filter(([name]) => name === 'setHidden')
      .map(([, isHidden]) => isHidden);

  test('hides once for a whole queue, and comes back', () => {
    const props = isIos ? {} : { hideStatusBar: true };
    showIsland({ cutout: HOLE, ...props }, () => [toast('One'), toast('Two')]);
    wait(6000);
    expect(isInSight('Two')).toBe(true);
    expect(hidings()).toEqual([true]);
    wait(3000);
    expect(hidings()).toEqual([true, false]);
  });

  test.runIf(!isIos && knowsInsets).each([
    [24, 0],
    [50, 36],
  ])(
    'stays hidden, and the pill still, when that takes the inset from %i to %i',
    (shown, hidden) => {
      const withTop = (top) => ({ insets: { ...PHONE.insets, top } });
      givenPhone({ device: withTop(shown) });
      showIsland({ cutout: 'center', hideStatusBar: true });
      const before = shape();
      setDevice(withTop(hidden));
      settle();
      expect(hidings()).toEqual([true]);
      expect(shape()).toEqual(before);
      wait(5000);
      expect(hidings()).toEqual([true, false]);
    },
  );

  test('is left alone with hideStatusBar={false}, which is the default on Android', () => {
    showIsland({ cutout: HOLE, ...(isIos && { hideStatusBar: false }) });
    expect(isInSight('Saved')).toBe(true);
    wait(5000);
    expect(statusBarCalls()).toEqual([]);
  });
});

test('it is above a modal', () => {
  render(
    <IslandToaster>
      <Modal>
        <ToastPortal />
      </Modal>
    </IslandToaster>,
  );
  toast('Saved');
  settle();
  expect(placeOf(viewWithId('melba-island'))).toBe(isIos && hasPeers ? 'overlay' : 'modal');
  expect(isInSight('Saved')).toBe(true);
});

test('a pinned toast holds no toast up, and neither covers the other', () => {
  showIsland({ cutout: HOLE }, () => toast.warning('Offline', { id: 'net', pinned: true }));
  const alone = boxOf('Offline');
  toast('Saved', { duration: 60_000 });
  settle();
  const [below, island] = viewsWithId('melba-island')
    .map(boxOf)
    .sort((a, b) => b.top - a.top);
  expect(boxOf('Offline').top).toBeCloseTo(alone.top);
  expect(below.top).toBeCloseTo(island.bottom + 8);
  expect(isInSight('Saved')).toBe(true);

  toast.dismiss('net');
  wait(2000);
  expect(boxOf('Saved').top).toBeCloseTo(alone.top);
});
