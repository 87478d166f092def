import { warnOnce } from '../report';
import type { ToastId } from '../types';
import { adviceOnName, adviceOnValue } from './advice';

export type Check = (value: unknown) => boolean;

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isBoolean: Check = (value) => typeof value === 'boolean';
export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
/** A number from 0 up, including `Infinity`. */
export const isAmount = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0;
export const isId = (value: unknown): value is ToastId => isString(value) || Number.isFinite(value);
/** The objects are React Native's `PlatformColor` and `DynamicColorIOS`. */
export const isColor: Check = (value) =>
  isString(value) ||
  (isObject(value) && ['semantic', 'dynamic', 'resource_paths'].some((key) => key in value));
export const isAnything: Check = () => true;

export function oneOf(allowed: readonly unknown[]): Check {
  return (value) => allowed.includes(value);
}

/** The same check for each of several names. */
export function checkEach(names: readonly string[], check: Check): Record<string, Check> {
  return Object.fromEntries(names.map((name) => [name, check]));
}

export function describe(value: unknown): string {
  if (isObject(value) || isFunction(value)) return `this ${typeof value}`;
  return isString(value) ? `'${value}'` : String(value);
}

function warnOfInvalid(kind: string, name: string, value: unknown, checks: Record<string, Check>) {
  const known = Object.keys(checks);
  if (!known.includes(name)) {
    warnOnce(`There is no ${kind} "${name}", so it is ignored. ${adviceOnName(kind, name, known)}`);
    return;
  }
  // `null` and `false` mean "not given", so they get no warning. For `swipe` and `motion`, though,
  // `false` is an attempt to turn them off, which does not work.
  if (value === null || (value === false && !['swipe', 'motion'].includes(name))) return;
  const advice = adviceOnValue(kind, name, checks[name]!);
  warnOnce(`The ${kind} "${name}" cannot be ${describe(value)}, so it has its default. ${advice}`);
}

/**
 * Copies what passes its check. Anything else is left out, so that its default applies, with a
 * development warning. `null` and `false` count as "not given", for `action={canUndo && undo}`.
 */
export function keepValid<Valid>(
  input: unknown,
  checks: Record<string, Check>,
  kind: string,
): Partial<Valid> {
  const valid: Record<string, unknown> = {};
  for (const [name, value] of isObject(input) ? Object.entries(input) : []) {
    if (value === undefined) continue;
    if (Object.prototype.hasOwnProperty.call(checks, name) && checks[name]!(value)) {
      valid[name] = value;
    } else if (process.env.NODE_ENV !== 'production') {
      warnOfInvalid(kind, name, value, checks);
    }
  }
  return valid as Partial<Valid>;
}
