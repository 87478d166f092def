import { POSITIONS, TYPES, type ToastRequest, type ToastState } from '../types';
import {
  checkEach,
  isAmount,
  isAnything,
  isBoolean,
  isColor,
  isFunction,
  isId,
  isObject,
  isString,
  keepValid,
  oneOf,
  type Check,
} from './checks';
import { isOffset } from './insets';
import { isElement, readText, toNode } from './text';
import { warnAboutParts } from './warnings';

const NAMED_DURATIONS_MS = { short: 2000, long: 3500 };
const DEFAULT_DURATION_MS = 4000;
const ACTION_DURATION_MS = 8000;
// `setTimeout` keeps its delay in 32 bits, so from this length on it fires at once.
const MAX_TIMER_MS = 2 ** 31;

/** Under Jest, a `require`d image is `{ testUri }`. */
export const isImage = (value: unknown): value is { uri: string } =>
  isObject(value) && isString(value.uri ?? value.testUri);

const isAbortSignal: Check = (value) =>
  isObject(value) &&
  [value.addEventListener, value.removeEventListener].every(isFunction) &&
  'aborted' in value;

const isButton: Check = (value) =>
  isObject(value) &&
  toNode(value.label) !== undefined &&
  (value.onPress == null || isFunction(value.onPress));

export const OPTION_CHECKS: Record<string, Check> = {
  id: isId,
  type: oneOf(TYPES),
  position: oneOf(POSITIONS),
  variant: oneOf(['card', 'pill']),
  duration: (value) => isAmount(value) || value === 'short' || value === 'long',
  progress: (value) => value === 'timer' || Number.isFinite(value),
  announcement: (value) => value === false || isString(value),
  icon: (value) => !isObject(value) || isElement(value) || isImage(value),
  accent: isColor,
  offset: isOffset,
  numberOfLines: (value) => isAmount(value) && Number.isInteger(value),
  maxFontSizeMultiplier: (value) => value === 0 || (isAmount(value) && value >= 1),
  signal: isAbortSignal,
  testID: isString,
  ...checkEach(['title', 'description', 'content', 'data'], isAnything),
  ...checkEach(['action', 'cancel'], isButton),
  ...checkEach(['styles', 'classNames'], isObject),
  ...checkEach(['onPress', 'onLongPress', 'onShow', 'onClose'], isFunction),
  ...checkEach(
    ['dismissible', 'closeButton', 'dedupe', 'urgent', 'pinned', 'autoFocus'],
    isBoolean,
  ),
};

/** Checks a call's options, and turns its title and description into something React can render. */
export function readOptions(input: object): ToastRequest {
  const { type, title, description } = input as ToastRequest;
  const read = (text: unknown) => readText(text, type === 'error');
  const renderable = { ...input, title: read(title), description: read(description) };
  const request = keepValid<ToastRequest>(renderable, OPTION_CHECKS, 'option');
  if (process.env.NODE_ENV !== 'production') warnAboutParts(request);
  return request;
}

export function mergeOptions(base: ToastRequest, top: ToastRequest): ToastRequest {
  return {
    ...base,
    ...top,
    ...(base.styles && { styles: { ...base.styles, ...top.styles } }),
    ...(base.classNames && { classNames: { ...base.classNames, ...top.classNames } }),
  };
}

export function durationOf(request: ToastRequest, hasAction = false, minMs = 0): number {
  const { duration, type, pinned } = request;
  if (pinned) return Infinity;
  const timedMs = hasAction ? ACTION_DURATION_MS : DEFAULT_DURATION_MS;
  const defaultMs = type === 'loading' ? Infinity : timedMs;
  const asked = isString(duration) ? NAMED_DURATIONS_MS[duration] : (duration ?? defaultMs);
  const ms = Math.max(asked || Infinity, minMs);
  return ms < MAX_TIMER_MS ? ms : Infinity;
}

export function hasCloseButton(toast: ToastRequest): boolean {
  const needsOne =
    durationOf(toast) === Infinity && toast.type !== 'loading' && toast.variant !== 'pill';
  return toast.dismissible !== false && (toast.closeButton ?? needsOne);
}

export function hasPressable(toast: ToastRequest): boolean {
  return Boolean(toast.action || toast.cancel || toast.onPress || toast.onLongPress);
}

/** Whether the app's own components are in the toast, which may have state, fields and gestures. */
export function hasOwnContent({ content, title, description }: ToastRequest): boolean {
  return [content, title, description].some((node) => isObject(node) || isFunction(node));
}

export function letsTouchesThrough(toast: ToastState): boolean {
  const mayBePressed = hasPressable(toast) || hasCloseButton(toast) || hasOwnContent(toast);
  return toast.variant === 'pill' && !mayBePressed;
}
