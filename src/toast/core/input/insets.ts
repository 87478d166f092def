import type { Insets } from '../types';
import { checkEach, isAnything, isObject, keepValid, type Check } from './checks';

export const isOffset: Check = (value) => Number.isFinite(value) || isObject(value);

export function eachSide(valueOf: (side: keyof Insets) => number): Insets {
  return {
    top: valueOf('top'),
    bottom: valueOf('bottom'),
    left: valueOf('left'),
    right: valueOf('right'),
  };
}

export const NO_INSETS = /* @__PURE__ */ eachSide(() => 0);

export function readInsets(input: unknown, name: string, check = isAnything): Partial<Insets> {
  const isSide: Check = (value) => Number.isFinite(value) && check(value);
  return keepValid<Insets>(input, checkEach(Object.keys(NO_INSETS), isSide), `${name} side`);
}

/** A number applies to every side. A side that an object leaves out keeps its default. */
export function readOffset(offset: number | Partial<Insets> | undefined, defaults: Insets): Insets {
  return typeof offset === 'number'
    ? eachSide(() => offset)
    : { ...defaults, ...readInsets(offset, 'offset') };
}
