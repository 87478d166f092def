// Touches as React Native delivers them: a hit test, the responder negotiation, then bubbling.
import { screen } from '@testing-library/react-native';
import type { TestInstance } from 'test-renderer';
import { driver } from './driver';
import { boxOf, childrenOf, layOut, lineageOf, styleOf, type Box } from './layout';
import { run, wait } from './phone';

interface Point {
  x: number;
  y: number;
}

interface Touch {
  identifier: number;
  pageX: number;
  pageY: number;
}

type Phase = 'Start' | 'Move' | 'End' | 'Cancel';

export const centreOf = ({ left, top, width, height }: Box): Point => ({
  x: left + width / 2,
  y: top + height / 2,
});

export function viewAt(point: Point, view = screen.container): TestInstance | undefined {
  const { pointerEvents = view.props.pointerEvents, overflow } = styleOf(view) as Record<
    string,
    string
  >;
  const { left, right, top, bottom } = boxOf(view);
  const isInside = point.x >= left && point.x < right && point.y >= top && point.y < bottom;
  if (pointerEvents === 'none' || (overflow === 'hidden' && !isInside)) return;
  const depthOf = (child: TestInstance): number => styleOf(child).zIndex ?? 0;
  const children = view.type === 'Text' ? [] : childrenOf(view);
  for (const child of children.sort((a, b) => depthOf(a) - depthOf(b)).reverse()) {
    const hit = viewAt(point, child);
    if (hit) return hit;
  }
  // The overlay's native container never takes a touch itself.
  const passes = pointerEvents === 'box-none' || view.type === 'RNSFullWindowOverlay';
  return isInside && !passes ? view : undefined;
}

/** While a native animation runs, a phone answers with a place that the view has left. */
function measurable(view: TestInstance) {
  return {
    measure(answer: (...numbers: number[]) => void) {
      const { left, top, width, height } = boxOf(view);
      answer(0, 0, width, height, left, top - (driver.running.size > 0 ? 200 : 0));
    },
  };
}

let responder: TestInstance | undefined;
let touches: Touch[] = [];

export function resetTouches(): void {
  responder = undefined;
  touches = [];
}

function dispatch(phase: Phase, touch: Touch, target: TestInstance): void {
  const isOver = phase === 'End' || phase === 'Cancel';
  if (phase === 'Start') touches = [...touches, touch];
  if (isOver) touches = touches.filter((other) => other !== touch);
  const nativeEvent = { ...touch, touches, changedTouches: [touch], timestamp: Date.now() };
  const call = (view: TestInstance | undefined, name: string) =>
    view?.props[name]?.({ nativeEvent, currentTarget: measurable(view), persist() {} });

  // The events of a view that has unmounted reach the responder, but bubble nowhere.
  const isMounted = screen.container.queryAll((view) => view === target).length > 0;
  const path = isMounted ? lineageOf(target) : [];
  if (!isOver) {
    const above = responder && lineageOf(responder).slice(1);
    const asked = path.filter((view) => above?.includes(view) ?? true);
    const taker =
      [...asked].reverse().find((view) => call(view, `on${phase}ShouldSetResponderCapture`)) ??
      asked.find((view) => call(view, `on${phase}ShouldSetResponder`));
    if (taker && call(responder, 'onResponderTerminationRequest') !== false) {
      call(taker, 'onResponderGrant');
      call(responder, 'onResponderTerminate');
      responder = taker;
    }
  }
  call(responder, `onResponder${isOver ? 'End' : phase}`);
  if (phase === 'Cancel' || (isOver && touches.length === 0)) {
    call(responder, phase === 'Cancel' ? 'onResponderTerminate' : 'onResponderRelease');
    responder = undefined;
  }
  for (const view of path) call(view, `onTouch${phase}`);
}

/** Puts a finger down on a point, or on the middle of some text. */
export async function touch(where: Point | string) {
  await layOut();
  const point = typeof where === 'string' ? centreOf(boxOf(screen.getByText(where))) : where;
  const target = viewAt(point)!;
  const own = { identifier: touches.length, pageX: point.x, pageY: point.y };
  const send = (phase: Phase) => run(() => dispatch(phase, own, target));
  await send('Start');

  return {
    async move({ x = 0, y = 0 }: Partial<Point>, ms = 400) {
      const steps = 8;
      for (let step = 0; step < steps; step++) {
        await wait(ms / steps);
        own.pageX += x / steps;
        own.pageY += y / steps;
        await send('Move');
      }
    },
    lift: () => send('End'),
    cancel: () => send('Cancel'),
  };
}

export async function tap(where: Point | string): Promise<void> {
  await (await touch(where)).lift();
}

export async function swipe(where: string, by: Partial<Point>, ms?: number): Promise<void> {
  const finger = await touch(where);
  await finger.move(by, ms);
  await finger.lift();
}
