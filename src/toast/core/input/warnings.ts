// Development warnings about input that would otherwise be ignored silently. Check `NODE_ENV`
// around each call, so that bundlers strip them from production. A function that another entry
// imports also checks it inside, because Metro does not remove unused exports.
import { warnOnce } from '../report';
import { SLOTS, type ToastRequest } from '../types';
import {
  checkEach,
  describe,
  isAnything,
  isId,
  isObject,
  isString,
  keepValid,
  type Check,
} from './checks';
import { kindOf } from './text';

/**
 * An error or a payload is unlikely to have these fields, so they were probably meant as options.
 */
const DISTINCTIVE_OPTIONS = [
  'duration',
  'action',
  'cancel',
  'position',
  'icon',
  'onPress',
  'onClose',
];

const given = (input: unknown, name: string): unknown =>
  isObject(input) ? input[name] : undefined;

function warnOfIgnored(name: string, where: string, advice: string): void {
  warnOnce(`The option "${name}" is ignored ${where}. ${advice}`);
}

/** Looks inside the options that have passed their own checks. */
export function warnAboutParts(request: ToastRequest): void {
  const { action, cancel, styles, classNames, progress } = request;
  for (const button of [action, cancel].filter(Boolean)) {
    const checks = {
      ...checkEach(['label', 'onPress'], isAnything),
      ...checkEach(['accessibilityLabel', 'testID'], isString),
    };
    keepValid(button, checks, 'button option');
  }
  if (styles) keepValid(styles, checkEach(SLOTS, isAnything), 'styles slot');
  if (classNames) keepValid(classNames, checkEach(SLOTS, isString), 'classNames slot');
  if (request.pinned && request.duration && request.duration !== Infinity) {
    warnOfIgnored('duration', 'beside "pinned"', 'A pinned toast stays until it is closed.');
  }
  if (typeof progress === 'number' && (progress < 0 || progress > 1)) {
    warnOnce('The option "progress" runs from 0 to 1, so it is clamped. For 40%, write 0.4.');
  }
}

export function warnAboutDefaults(defaults: ToastRequest): void {
  const advice = {
    id: 'Give it in each call.',
    type: 'Give it in each call.',
    title: 'For a toast with no title, write "labels".',
  };
  for (const [name, words] of Object.entries(advice)) {
    if (name in defaults) warnOfIgnored(name, 'in "defaults"', words);
  }
}

function warnAboutTextWithOptions(text: unknown, advice: string): void {
  if (kindOf(text) !== 'message') return;
  for (const name of DISTINCTIVE_OPTIONS) {
    if (given(text, name) !== undefined) warnOfIgnored(name, 'beside "message"', advice);
  }
}

/** `fixed` holds what the method and its first argument set, such as the type and the title. */
export function warnAboutCall(fixed: object, details: unknown, extra: unknown): void {
  const advice = {
    title: 'The title is the first argument.',
    type: 'Call the function of that type, such as toast.error.',
  };
  for (const [name, words] of Object.entries(advice)) {
    const value = kindOf(details) === 'options' ? given(details, name) : undefined;
    const isOverruled = value != null && name in fixed && value !== given(fixed, name);
    if (isOverruled) warnOfIgnored(name, 'in this call', words);
  }
  warnAboutTextWithOptions(given(fixed, 'title'), 'Options go in the second argument.');
  warnAboutTextWithOptions(details, 'Write "description" in place of "message".');
  if (kindOf(extra) === 'options') {
    warnOnce('A third argument is ignored. Write toast(title, { description, ...options }).');
  }
}

export function warnAboutId(call: string, id: unknown): void {
  if (isId(id)) return;
  const all = call === 'dismiss' ? ' To close every toast, write toast.dismiss().' : '';
  warnOnce(
    `toast.${call} takes an id, not ${describe(id)}. To name the toast of a promise, write ` +
      `toast.promise(promise, messages, { id }).${all}`,
  );
}

export function warnAboutUpdate(id: unknown, patch: unknown): void {
  warnAboutId('update', id);
  if (['content', 'error'].includes(kindOf(patch))) {
    warnOnce(`toast.update takes options such as { title }, not ${describe(patch)}.`);
  } else if ((given(patch, 'id') ?? id) !== id) {
    warnOfIgnored('id', 'by toast.update', 'For another id, show a new toast.');
  }
}

export function warnAboutPromise(messages: unknown, options: unknown): void {
  keepValid({ messages, options }, checkEach(['messages', 'options'], isObject), 'argument');
  keepValid(messages, checkEach(['loading', 'success', 'error'], isAnything), 'promise message');
}

export function warnAboutOutcome(request: object, id: unknown, failure?: Error): void {
  if (failure && given(request, 'type') === undefined) {
    warnOnce(
      `The "success" function got a response that failed with ${failure.message}, and its result ` +
        `is shown as a success. Return { type: 'error', title } for such a response, or take no ` +
        'parameter so that the "error" message is shown.',
    );
  }
  if ((given(request, 'id') ?? id) === id) return;
  warnOfIgnored('id', 'in the outcome of a promise', 'Write it in the third argument.');
}

/** For a component that reads its props directly: those that take any value, and the checked ones. */
export function warnAboutProps(
  component: string,
  props: object,
  names: readonly string[],
  checks?: Record<string, Check>,
): void {
  if (process.env.NODE_ENV !== 'production') {
    keepValid(props, { ...checkEach(names, isAnything), ...checks }, `${component} prop`);
  }
}
