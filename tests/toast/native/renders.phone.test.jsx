import { Profiler } from 'react';
import { toast, ToastCard, Toaster, useToast, useToastHost } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  animations,
  cardBox,
  countCards,
  idleLeftovers,
  isBefore,
  render,
  settle,
  SETTLE_TIME,
  touch,
  wait,
} from '#phone';

// Before 0.89, an `Animated.View` renders whenever one of its native animations ends or stops.
const rendersAfterAnimation = isBefore('0.89');

/** Shows toasts at rest, and counts the renders from then on. */
function watch(fire, props) {
  const onRender = vi.fn();
  render(
    <Profiler id="toaster" onRender={onRender}>
      <Toaster {...props} />
    </Profiler>,
  );
  fire();
  settle();
  return onRender.mockClear();
}

test('nothing renders while toasts sit, a spinner turns and a timer bar drains', () => {
  const onRender = watch(() => [toast.loading('Saving'), toast('Saved', { progress: 'timer' })]);
  wait(2500);
  expect(animations()).toHaveLength(2);
  expect(onRender).not.toHaveBeenCalled();
});

test('nothing renders while a finger holds and drags a toast', () => {
  const onRender = watch(() => toast('Saved', { progress: 'timer' }));
  const { left } = cardBox('Saved');
  const finger = touch('Saved');
  wait(1000);
  finger.move({ x: 80 });
  expect(cardBox('Saved').left).toBeCloseTo(left + 80);
  // The touch stops the bar, and the start of the drag hands its values to the native driver.
  expect(onRender).toHaveBeenCalledTimes(rendersAfterAnimation ? 2 : 0);

  onRender.mockClear();
  finger.move({ x: 40 });
  wait(1000);
  expect(cardBox('Saved').left).toBeCloseTo(left + 120);
  expect(onRender).not.toHaveBeenCalled();
});

test('an update renders its own row, and nothing of the app', () => {
  const drawn = [];
  const onAppRender = vi.fn();
  function App() {
    onAppRender(useToast());
    return null;
  }
  watch(() => ['a', 'b', 'c'].map((id) => toast(id, { id })), {
    children: <App />,
    renderToast(state) {
      drawn.push(state.id);
      return <ToastCard {...state} />;
    },
  });
  drawn.length = 0;
  toast.update('b', { title: 'B' });
  settle();
  expect(drawn).toEqual(['b']);
  expect(onAppRender).toHaveBeenCalledTimes(1);
});

test('a toast as tall as the last is one render, and the card that it folds is not drawn again', () => {
  const icon = vi.fn(() => null);
  const onRender = watch(() => toast('First', { icon }));
  icon.mockClear();
  toast('Second');
  wait(rendersAfterAnimation ? 0 : SETTLE_TIME);
  expect(countCards()).toBe(2);
  expect(onRender).toHaveBeenCalledTimes(1);
  expect(icon).not.toHaveBeenCalled();
});

function flood() {
  for (let count = 0; count < 10_000; count++) toast(`Toast ${count}`);
}

test('10,000 toasts in one tick give `max` rows, rendered once to measure and once to place', () => {
  const onRender = watch(() => {}, { max: 4 });
  flood();
  wait(rendersAfterAnimation ? 0 : SETTLE_TIME);
  expect(onRender).toHaveBeenCalledTimes(2);
  expect(countCards()).toBe(4);
});

test('10,000 toasts in one tick give one render of a headless host', () => {
  const onRender = vi.fn();
  function Host() {
    onRender(useToastHost().toasts.length);
    return null;
  }
  render(<Host />);
  onRender.mockClear();
  flood();
  wait(0);
  expect(onRender.mock.calls).toEqual([[3]]);
});

test('with no toasts there is no timer, no frame and no animation', () => {
  watch(() => {});
  expect(idleLeftovers()).toEqual([]);
  toast.loading('Saving');
  toast('Saved', { progress: 'timer' });
  settle();
  toast.dismiss();
  wait(300);
  expect(countCards()).toBe(0);
  expect(idleLeftovers()).toEqual([]);
});
