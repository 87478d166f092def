import { StrictMode } from 'react';
import { toast, Toaster } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  allViews,
  animations,
  boxOf,
  cardBox,
  countCards,
  givenPhone,
  hasText,
  isBefore,
  load,
  opacityOf,
  phone,
  render,
  setReducedMotion,
  settle,
  SETTLE_TIME,
  show,
  showKeyboard,
  startedAnimations,
  swipe,
  tap,
  touch,
  wait,
} from '#phone';

const lengthOf = ({ frames }) => Math.round(((frames.length - 1) * 1000) / 60);
const lengths = () => animations().map(lengthOf);
const isSpring = ({ type }) => type === 'spring';
const takesTime = (animation) => isSpring(animation) || lengthOf(animation) > 0;

test('every animation runs on the native driver, and none holds up interactions', () => {
  const { Animated } = load('react-native');
  const spies = ['timing', 'spring', 'decay'].map((name) => vi.spyOn(Animated, name));
  const frames = vi.spyOn(phone().runtime.global, 'requestAnimationFrame');
  show(
    () => {
      toast.loading('Uploading', { id: 'a', progress: 0.1 });
      toast.error('Failed', { progress: 'timer' });
    },
    { position: 'bottom' },
  );
  toast.update('a', { progress: 0.6 });
  toast.error('Failed');
  showKeyboard(500);
  tap('Failed');
  swipe('Failed', { x: 20 });
  toast.success('Uploaded', { id: 'a' });
  swipe('Failed', { x: 100 });
  wait(5000);

  const configs = spies.flatMap((spy) => spy.mock.calls.map(([, config]) => config));
  expect(configs.length).toBeGreaterThan(20);
  expect(startedAnimations()).toHaveLength(configs.length);
  for (const config of configs) {
    expect(config).toMatchObject({ useNativeDriver: true, isInteraction: false });
  }
  expect(frames).not.toHaveBeenCalled();
});

test('a render in the middle of an entrance does not restart it', () => {
  render(<Toaster />);
  toast.success('Saving', { id: 'a' });
  wait(50);
  const [entrance, started] = [animations(), startedAnimations().length];
  expect(entrance.filter(isSpring)).not.toEqual([]);
  toast.update('a', { title: 'Saved' });
  render(<Toaster motion="smooth" theme="dark" />);
  expect(animations()).toEqual(entrance);
  expect(startedAnimations()).toHaveLength(started);
});

// In 0.76, StrictMode cuts any Animated.View off from the native driver.
test.skipIf(isBefore('0.77'))(
  'under StrictMode a toast enters on the same spring, and ends fully visible',
  () => {
    const enter = { stiffness: 123, damping: 20 };
    render(
      <StrictMode>
        <Toaster motion={{ enter, icon: enter }} />
      </StrictMode>,
    );
    toast.success('Saved');
    const moves = animations().filter(isSpring);
    expect(moves.map(({ stiffness }) => stiffness)).toEqual([123, 123, 123]);
    settle();
    expect(opacityOf('Saved')).toBe(1);
  },
);

test('a spinner is one native loop, which stops with the outcome', () => {
  show(() => toast.loading('Saving', { id: 'a' }));
  expect(animations()).toMatchObject([{ iterations: -1 }]);
  toast.success('Saved', { id: 'a' });
  settle();
  expect(animations()).toEqual([]);
});

test.each([
  ['success', 300],
  ['error', 400],
])('each repeat of toast.%s plays for %i ms', (type, ms) => {
  show(() => toast[type]('Again'));
  for (const count of ['×2', '×3']) {
    toast[type]('Again');
    expect(lengths()).toEqual([ms]);
    expect(hasText(count)).toBe(true);
  }
});

/** How much of its track the bar fills in this frame. */
function shareOfBar() {
  const [fill] = allViews(({ props }) => props.transformOrigin);
  return boxOf(fill).width / boxOf(fill.parent).width;
}

test('the timer bar stops under a finger, and then drains over the time that is left', () => {
  show(() => toast('Saved', { progress: 'timer' }));
  expect(lengths()).toEqual([4000]);
  const finger = touch('Saved');
  expect(animations()).toEqual([]);
  wait(1000);
  expect(shareOfBar()).toBeCloseTo(1 - SETTLE_TIME / 4000, 6);
  finger.lift();
  expect(lengths()).toEqual([4000 - SETTLE_TIME]);
});

test('the timer bar of a day-long toast drains a minute at a time', () => {
  show(() => toast('Sale ends', { progress: 'timer', duration: 86_400_000 }));
  wait(60_000);
  expect(lengths()).toEqual([60_000]);
  expect(animations()[0]?.toValue).toBeCloseTo(1 - 2 / 1440, 6);
  toast.dismiss();
  settle();
  expect(animations()).toEqual([]);
});

test('with reduced motion a toast fades in place, and nothing spins or shakes', () => {
  givenPhone({ reducedMotion: true });
  render(<Toaster />);
  toast.error('Failed');
  toast.loading('Saving', { position: 'bottom' });
  settle();
  const place = cardBox('Failed');
  toast.error('Failed');
  expect(animations()).toEqual([]);
  expect(opacityOf('Failed')).toBe(1);

  toast.dismiss();
  wait(100);
  expect(opacityOf('Failed')).toBeGreaterThan(0);
  expect(opacityOf('Failed')).toBeLessThan(1);
  expect(cardBox('Failed')).toEqual(place);
  wait(149);
  expect(opacityOf('Failed')).toBe(0);
  expect(cardBox('Failed')).toEqual(place);
  expect(startedAnimations().filter(isSpring)).toEqual([]);
});

test('turning reduced motion on stops a spinner', () => {
  show(() => toast.loading('Saving'));
  setReducedMotion(true);
  settle();
  expect(animations()).toEqual([]);
});

test('with motion "none" a toast comes and goes at once', () => {
  show(() => toast.success('Saved'), { motion: 'none' });
  expect(opacityOf('Saved')).toBe(1);
  swipe('Saved', { x: 100 });
  wait(100);
  expect(countCards()).toBe(0);
  expect(startedAnimations().filter(takesTime)).toEqual([]);
});
