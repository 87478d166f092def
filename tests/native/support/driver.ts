// Stands in for the native side of Animated. As on a phone, JavaScript hears nothing while an
// animation runs, and gets the value when it ends.
import type { jest } from '@jest/globals';
import { NativeModules } from 'react-native';

export interface Animation {
  type: 'frames' | 'spring';
  toValue: number;
  iterations: number;
  frames?: number[];
  stiffness?: number;
}

const SPRING_TIME = 400;
const FRAME = 1000 / 60;

export const driver = {
  started: [] as Animation[],
  running: new Map<number, Animation>(),
  /** The values that were set without an animation. */
  set: [] as number[],
};

export const lengthOf = ({ frames }: Animation): number =>
  frames ? Math.round((frames.length - 1) * FRAME) : SPRING_TIME;

export function resetDriver(): void {
  const native = NativeModules.NativeAnimatedModule as Record<
    'startAnimatingNode' | 'stopAnimation' | 'setAnimatedNodeValue',
    jest.Mock<(...args: never[]) => void>
  >;
  const timers = new Map<number, ReturnType<typeof setTimeout>>();
  Object.assign(driver, { started: [], running: new Map(), set: [] });

  native.startAnimatingNode.mockImplementation(
    (id: number, _node: number, animation: Animation, onEnd: (result: object) => void) => {
      driver.started.push(animation);
      driver.running.set(id, animation);
      if (animation.iterations === -1) return;
      const end = () => {
        driver.running.delete(id);
        onEnd({ finished: true, value: animation.toValue });
      };
      timers.set(id, setTimeout(end, lengthOf(animation)));
    },
  );
  native.stopAnimation.mockImplementation((id: number) => {
    driver.running.delete(id);
    clearTimeout(timers.get(id));
  });
  native.setAnimatedNodeValue.mockImplementation((_node: number, value: number) => {
    driver.set.push(value);
  });
}
