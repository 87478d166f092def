// One press does one thing.
import { Pressable, Text, View } from 'react-native';
import { createToast, toast, ToastCard, Toaster, useToastHost } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import { boxOf, centreOf, givenPhone, render, settle, show, tap, wait } from '#phone';

function Cards(props) {
  const { toasts } = useToastHost(props);
  return toasts.map((item) => !item.isExiting && <ToastCard key={item.rowId} {...item} />);
}

describe.each([
  ['a Toaster', () => <Toaster motion="none" />],
  ['a headless host', () => <Cards />],
])('in %s', (_, host) => {
  /** Taps Undo, and then the same spot. Returns the handlers that ran. */
  function tapTwice(ms, { behind, onUndo } = {}) {
    const log = [];
    const discard = { action: { label: 'Drop', onPress: () => log.push('discard') } };
    render(host());
    (behind ?? toast)('Draft', discard);
    const onPress = () => [log.push('undo'), onUndo?.(discard)][1];
    toast('Deleted', { id: 'a', action: { label: 'Undo', onPress } });
    settle();
    const spot = centreOf(boxOf('Undo'));
    tap(spot);
    wait(ms);
    tap({ x: spot.x + 3, y: spot.y - 2 });
    return log;
  }

  test('a double tap does not reach the toast behind', () => {
    expect(tapTwice(349)).toEqual(['undo']);
  });

  test('a later tap does', () => {
    expect(tapTwice(351)).toEqual(['undo', 'discard']);
  });

  test('a double tap does not reach the toast that the first put in its place', () => {
    const onUndo = (discard) => toast('Really?', { id: 'a', ...discard });
    expect(tapTwice(100, { onUndo })).toEqual(['undo']);
  });

  test('a button that keeps its toast takes both taps', () => {
    expect(tapTwice(100, { onUndo: () => false })).toEqual(['undo', 'undo']);
  });

  test('a screen reader is never held back', () => {
    givenPhone({ screenReader: true });
    expect(tapTwice(100)).toEqual(['undo', 'discard']);
  });
});

test('a double tap reaches neither custom content nor a pressable card', () => {
  const onPress = vi.fn();
  render(<Toaster motion="none" />);
  for (const fire of [
    () => toast('Behind', { onPress }),
    () => toast.custom(<Pressable style={{ height: 50 }} onPress={onPress} />),
  ]) {
    fire();
    toast('Front', { onPress() {} });
    settle();
    const spot = centreOf(boxOf('Front'));
    tap(spot);
    wait(100);
    tap(spot);
    toast.dismiss();
  }
  expect(onPress).not.toHaveBeenCalled();
});

test('a quick tap on a toast elsewhere works', () => {
  const onPress = vi.fn();
  show(() => ['top', 'bottom'].map((position) => toast(position, { position, onPress })));
  tap('top');
  tap('bottom');
  expect(onPress).toHaveBeenCalledTimes(2);
});

test.each([
  ['dismisses it', () => toast.dismiss('a')],
  ['dismisses all', () => toast.dismissAll()],
  ['aborts its signal, and returns false', (controller) => controller.abort() ?? false],
])('a handler that %s closes the toast with its own reason', (_, handler) => {
  const [closed, controller] = [[], new AbortController()];
  const onClose = (reason, { id }) => closed.push(`${id}: ${reason}`);
  const action = { label: 'Undo', onPress: () => handler(controller) };
  show(() => toast('Note deleted', { id: 'a', action, onClose, signal: controller.signal }));
  tap('Undo');
  expect(closed).toEqual(['a: action']);
});

test("a headless host's cards act on its own toasts", () => {
  const own = createToast();
  render(
    <>
      <View style={{ marginTop: 300 }}>
        <Cards toast={own} />
      </View>
      <Toaster />
    </>,
  );
  const shared = toast('Shared');
  const mine = own('Mine', { action: { label: 'Undo' } });
  settle();
  tap('Undo');
  expect([toast.isActive(shared), own.isActive(mine)]).toEqual([true, false]);
});

test('a call that replaces a toast drops its callbacks', () => {
  const onClose = vi.fn();
  show(() => [toast('One', { id: 'a', onClose }), toast(<Text>Two</Text>, { id: 'a' })]);
  wait(5000);
  expect([toast.isActive('a'), onClose.mock.calls]).toEqual([false, []]);
});
