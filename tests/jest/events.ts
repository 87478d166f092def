// Time and events, through Testing Library and the preset's own mocks.
import { jest } from '@jest/globals';
import { act, fireEvent } from '@testing-library/react-native';
import { AccessibilityInfo, AppState, type AppStateStatus } from 'react-native';
import type { TestInstance } from 'test-renderer';
import { lineageOf } from './styles';

/** Runs code that changes what React draws. */
export async function run(action: () => unknown): Promise<void> {
  await act(async () => void action());
}

/** Lets time pass in steps, since React draws only between them. */
export async function wait(ms: number): Promise<void> {
  const step = Math.max(100, Math.ceil(ms / 20));
  for (let left = ms; left > 0; left -= step) {
    await run(() => jest.advanceTimersByTime(Math.min(step, left)));
  }
}

export function setAppState(state: AppStateStatus): Promise<void> {
  const { calls } = jest.mocked(AppState.addEventListener).mock;
  return run(() => {
    for (const [event, listener] of calls) if (event === 'change') listener(state);
  });
}

/** Everything that a screen reader was asked to say. */
export function spoken(): string[] {
  const info = jest.mocked(AccessibilityInfo);
  return [
    ...info.announceForAccessibility.mock.calls,
    ...info.announceForAccessibilityWithOptions.mock.calls,
  ].map(([text]) => text);
}

const DRAG_STEPS = 4;

/** Fires the events of an 800 ms drag at the nearest view that listens for one. */
export async function drag(view: TestInstance, { x = 0, y = 0 }): Promise<void> {
  const listener = lineageOf(view).find(({ props }) => props.onMoveShouldSetResponderCapture)!;
  const pointAt = (step: number) => ({
    pageX: (x * step) / DRAG_STEPS,
    pageY: (y * step) / DRAG_STEPS,
  });

  function fire(name: string, step: number, isDown = true) {
    const [point, previous] = [pointAt(step), pointAt(Math.max(step - 1, 0))];
    const timestamp = 1000 + step * 200;
    const touch = { identifier: 0, ...point };
    const track = {
      touchActive: isDown,
      currentTimeStamp: timestamp,
      currentPageX: point.pageX,
      currentPageY: point.pageY,
      previousPageX: previous.pageX,
      previousPageY: previous.pageY,
    };
    return fireEvent(listener, name, {
      nativeEvent: { ...touch, touches: isDown ? [touch] : [], changedTouches: [touch], timestamp },
      // PanResponder reads this.
      touchHistory: {
        touchBank: [track],
        numberActiveTouches: isDown ? 1 : 0,
        indexOfSingleActiveTouch: 0,
        mostRecentTimeStamp: timestamp,
      },
    });
  }

  await fire('startShouldSetResponderCapture', 0);
  await fire('touchStart', 0);
  if (await fire('moveShouldSetResponderCapture', 1)) {
    await fire('responderGrant', 1);
    for (let step = 2; step <= DRAG_STEPS; step++) await fire('responderMove', step);
    await fire('responderRelease', DRAG_STEPS, false);
  }
  await fire('touchEndCapture', DRAG_STEPS, false);
  await fire('touchEnd', DRAG_STEPS, false);
}
