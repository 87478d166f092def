import { toast, Toaster, useToastInsets } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import { describe, expect, test, vi } from 'vitest';
import {
  boxOf,
  cardBox,
  exactlyOn,
  givenPhone,
  hideKeyboard,
  isIos,
  PHONE,
  render,
  settle,
  show,
  showKeyboard,
  takeLogs,
  tap,
  wait,
} from '#phone';

const TOP = PHONE.insets.top;
const BOTTOM = PHONE.height - PHONE.insets.bottom;
const KEYBOARD = 520;

const Bar = ({ insets }) => useToastInsets(insets);

const app = (...bars) => (
  <>
    {bars.map((insets, index) => (
      <Bar key={index} insets={insets} />
    ))}
    <Toaster position="bottom" defaults={{ duration: 0 }} {...exactlyOn(PHONE)} />
  </>
);

function expectEdge(text, edge, at) {
  settle();
  expect(cardBox(text)[edge]).toBeCloseTo(at, 0);
}

describe('useToastInsets', () => {
  test('keeps toasts further from each edge by the largest that is asked, while it is asked', () => {
    render(app({ bottom: 49 }, { bottom: 20, top: 44, left: 30 }));
    toast('Low');
    toast('High', { position: 'top' });
    expectEdge('Low', 'bottom', BOTTOM - 49 - 8);
    expectEdge('Low', 'left', 30 + 8);
    expectEdge('High', 'top', TOP + 44 + 8);
    render(app({ bottom: 20 }));
    expectEdge('Low', 'bottom', BOTTOM - 20 - 8);
    render(app());
    expectEdge('Low', 'bottom', BOTTOM - 8);
    expectEdge('High', 'top', TOP + 8);
  });

  test.each(isIos ? [true] : [true, false])(
    'is not added above the keyboard (edge to edge: %s)',
    (edgeToEdge) => {
      givenPhone({ device: { edgeToEdge } });
      render(<Toaster position="bottom">{<Bar insets={{ bottom: 49 }} />}</Toaster>);
      toast('Saved', { duration: 0 });
      settle();
      const { bottom } = cardBox('Saved');
      showKeyboard(KEYBOARD);
      expectEdge('Saved', 'bottom', KEYBOARD - 8);
      hideKeyboard();
      expectEdge('Saved', 'bottom', bottom);
    },
  );

  test.each([
    [49, '"insets"'],
    [{ bottom: '49' }, '"bottom"'],
    [{ bottom: -49 }, '"bottom"'],
    [{ bottom: NaN }, '"bottom"'],
  ])('ignores %o, and says so once', (insets, name) => {
    render(app(insets));
    toast('Saved');
    render(app(insets));
    expectEdge('Saved', 'bottom', BOTTOM - 8);
    expect(takeLogs()).toEqual([expect.stringContaining(name)]);
  });

  test("moves the island's pill only where that has no cutout to grow from", () => {
    const tops = [0, 44].map((top) => {
      render(<IslandToaster insets={PHONE.insets}>{<Bar insets={{ top }} />}</IslandToaster>);
      toast('Saved');
      settle();
      return boxOf('Saved').top;
    });
    expect(tops[1] - tops[0]).toBeCloseTo(isIos ? 0 : 44, 0);
  });
});

describe("a toast's own offset", () => {
  test("takes the place of the Toaster's, on the sides that it names", () => {
    show(
      () => {
        toast('High', { offset: 40 });
        toast('Low', { position: 'bottom', offset: { bottom: 90 } });
      },
      { offset: 12, defaults: { duration: 0 }, ...exactlyOn(PHONE) },
    );
    expectEdge('High', 'top', TOP + 40);
    expectEdge('High', 'left', 40);
    expectEdge('Low', 'bottom', BOTTOM - 90);
    expectEdge('Low', 'left', 12);
  });

  test('takes the stack with it while it is in front, in a smooth move', () => {
    render(app());
    toast('First');
    settle();
    toast('Second', { id: 'b', offset: { bottom: 108 } });
    expectEdge('Second', 'bottom', BOTTOM - 108);
    expect(cardBox('First').bottom).toBeLessThan(BOTTOM - 108);
    toast.dismiss('b');
    wait(50);
    expect(cardBox('First').bottom).toBeLessThan(BOTTOM - 40);
    expectEdge('First', 'bottom', BOTTOM - 8);
  });

  test("can be less than the Toaster's, and the toast is still pressed", () => {
    const onPress = vi.fn();
    show(() => toast('Saved', { offset: 0, onPress }), {
      offset: { top: 200 },
      ...exactlyOn(PHONE),
    });
    expectEdge('Saved', 'top', TOP);
    tap('Saved');
    expect(onPress).toHaveBeenCalledTimes(1);
  });
});

test.each([
  [undefined, 8],
  [0, 0],
  [20, 20],
])('gap %s leaves %i between the cards of a list, and of a stack that is opened', (gap, room) => {
  const between = () => cardBox('First').top - cardBox('Second').bottom;
  show(() => [toast('First'), toast('Second')], { gap, layout: 'list' });
  expect(between()).toBeCloseTo(room, 0);
  render(<Toaster gap={gap} />);
  tap('Second');
  settle();
  expect(between()).toBeCloseTo(room, 0);
});
