import { describe, expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { Animated, Modal, StatusBar } from 'react-native';
import { toast, ToastPortal } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import { driver } from './support/driver';
import { swipe, tap } from './support/finger';
import {
  boxOf,
  childrenOf,
  lineageOf,
  opacityOf,
  settle,
  styleOf,
  textBox,
} from './support/layout';
import { takeLogs } from './support/logs';
import { DEVICES, isIos, phone, PHONE, run, setDevice, spoken, wait } from './support/phone';

const HOLE = { x: 24, y: 12, width: 24, height: 24 };
const onIos = isIos ? test : () => {};

const pieces = () => childrenOf(screen.getByTestId('melba-island'));
const transformOf = (view) => Object.assign({}, ...styleOf(view).transform);

/** The bounds of the black pieces, which are the last six. */
function shape() {
  const boxes = pieces()
    .slice(6)
    .map((piece) => {
      const { left, top, width, height } = boxOf(piece);
      const { scaleX, scaleY } = transformOf(piece);
      const [x, y] = [left + width / 2, top + height / 2];
      return [x - 30 * scaleX, y - 30 * scaleY, x + 30 * scaleX, y + 30 * scaleY];
    });
  const edge = (index, pick) => Math.round(pick(...boxes.map((box) => box[index])));
  const [left, top] = [edge(0, Math.min), edge(1, Math.min)];
  return { left, top, width: edge(2, Math.max) - left, height: edge(3, Math.max) - top };
}

async function start(props, fire = () => toast.success('Saved', { id: 'a' })) {
  await render(<IslandToaster {...props} />);
  await run(fire);
}

async function show(props?, fire?) {
  await start(props, fire);
  await settle();
}

describe('the shape', () => {
  test('grows out of an off-centre camera hole, and shrinks back into it', async () => {
    await start({ cutout: HOLE, motion: { fade: 1000 } });
    await settle();
    expect(shape()).toMatchObject({ left: 11, top: 9, width: PHONE.width - 22, height: 90 });
    expect(textBox('Saved').top).toBeGreaterThan(HOLE.y + HOLE.height);

    await run(() => toast.dismiss('a'));
    await settle();
    expect(shape()).toEqual({ left: 24, top: 12, width: 24, height: 24 });
    await wait(1000);
    expect(screen.queryByTestId('melba-island')).toBeNull();
  });

  test('has round corners and unstretched text, and moves on the native driver', async () => {
    const spies = [jest.spyOn(Animated, 'spring'), jest.spyOn(Animated, 'timing')];
    await start({ cutout: HOLE });
    for (let pose = 0; pose < 2; pose++) {
      for (const corner of pieces().filter((piece) => styleOf(piece).borderRadius)) {
        expect(transformOf(corner).scaleX).toBe(transformOf(corner).scaleY);
      }
      const aboveText = lineageOf(screen.getByText('Saved')).map((view) => styleOf(view).transform);
      expect(JSON.stringify(aboveText)).not.toMatch(/scale[XY]/);
      await settle();
    }
    const configs = spies.flatMap((spy) => spy.mock.calls.map(([, config]) => config));
    expect(new Set(configs.map((config) => config.useNativeDriver))).toEqual(new Set([true]));
  });

  test('fits an outcome that is taller than its loading toast, in place', async () => {
    await show({ cutout: HOLE }, () => toast.loading('Saving', { id: 'a' }));
    const island = screen.getByTestId('melba-island');
    await run(() => toast.success('Saved', { id: 'a', description: 'a\nb\nc\nlast' }));
    await settle();
    expect(screen.getByTestId('melba-island')).toBe(island);
    expect(shape().top + shape().height).toBeCloseTo(textBox('a\nb\nc\nlast').bottom + 16, 0);
  });

  test('only fades under reduced motion', async () => {
    phone.reducedMotion = true;
    await show({ cutout: HOLE });
    expect(driver.started.filter(({ type }) => type === 'spring')).toEqual([]);
    expect(opacityOf(screen.getByText('Saved'))).toBe(1);
  });

  test.each([
    [{ theme: 'dark' }, '#3dd582'],
    [{ theme: 'light' }, '#48484f'],
    [{ theme: 'dark', outline: 'gold' }, 'gold'],
  ])('with %j is outlined in %s, round light text', async (props, color) => {
    await show(props);
    expect(pieces()[0]).toHaveStyle({ backgroundColor: color });
    expect(screen.getByText('Saved')).toHaveStyle({ color: '#fafafa' });
  });
});

describe('the cutout', () => {
  const withTop = (top) => setDevice({ ...PHONE, insets: { ...PHONE.insets, top } });

  for (const top of [51, 59, 62, 68]) {
    onIos(`is an island at a top inset of ${top}`, async () => {
      withTop(top);
      await show();
      expect(shape().top).toBeLessThan(20);
      expect(textBox('Saved').top).toBeGreaterThan(top - 11);
    });
  }

  test.each([20, 47, 82, ...(isIos ? [] : [59])])(
    'is missing at a top inset of %i',
    async (top) => {
      withTop(top);
      await show();
      expect(shape().top).toBe(top + 11);
    },
  );

  test('is not assumed from insets that are only a guess', async () => {
    phone.reportsInsets = false;
    await show();
    expect(shape().top).toBeGreaterThan(PHONE.insets.top);
  });

  test('can be turned off, and then the pill slides in from above the screen', async () => {
    await start({ cutout: false });
    expect(transformOf(pieces()[6]).translateY).toBeLessThan(-PHONE.insets.top);
    await settle();
    expect(shape().top).toBe(PHONE.insets.top + 11);
  });

  test('is left alone in landscape', async () => {
    setDevice(DEVICES.landscape);
    await show({ cutout: HOLE });
    expect(shape()).toMatchObject({ top: 11, width: 420, height: 52 });
  });

  test('that is no rectangle is ignored with a warning', async () => {
    await show({ cutout: { x: 1 } });
    expect(screen.getByText('Saved')).toBeOnTheScreen();
    expect(takeLogs()).toEqual([expect.stringContaining('"cutout"')]);
  });
});

test('toasts come one at a time, whatever their position, and an urgent one cuts in', async () => {
  await show({}, () => [toast('One'), toast('Two', { position: 'bottom' })]);
  const titles = () => screen.queryAllByText(/One|Two|Fire/).map(({ children }) => children[0]);
  expect(titles()).toEqual(['One']);
  await run(() => toast.error('Fire', { urgent: true }));
  await wait(500);
  expect(titles()).toEqual(['Fire']);
  await wait(4000);
  expect(titles()).toEqual(['One']);
  await wait(4000);
  expect(titles()).toEqual(['Two']);
  expect(spoken()).toEqual(['One', 'Fire', 'Two']);
});

test('a swipe up, a press and an action each close it', async () => {
  const reasons = [];
  const options = { onPress() {}, action: { label: 'Undo' }, onClose: (why) => reasons.push(why) };
  await show({ cutout: HOLE }, () => [1, 2, 3].forEach(() => toast('Deleted', options)));
  for (const act of [() => swipe('Deleted', { y: -60 }), () => tap('Deleted'), () => tap('Undo')]) {
    await act();
    await settle();
  }
  expect(reasons).toEqual(['swipe', 'press', 'action']);
});

test('the status bar hides once for a whole queue, and comes back as it was', async () => {
  const push = jest.spyOn(StatusBar, 'pushStackEntry');
  const pop = jest.spyOn(StatusBar, 'popStackEntry');
  await show({ cutout: HOLE }, () => [toast('One'), toast('Two')]);
  await wait(6000);
  expect(screen.getByText('Two')).toBeOnTheScreen();
  expect(push.mock.calls).toEqual([[expect.objectContaining({ hidden: true })]]);
  expect(pop).not.toHaveBeenCalled();
  await wait(3000);
  expect(pop.mock.calls).toEqual([[push.mock.results[0].value]]);
});

test('it is above a modal', async () => {
  const modal = (
    <Modal>
      <ToastPortal />
    </Modal>
  );
  await show({ children: modal });
  const holders = lineageOf(screen.getByTestId('melba-island')).map(({ type }) => type);
  expect(holders).toContain(isIos ? 'RNSFullWindowOverlay' : 'Modal');
});
