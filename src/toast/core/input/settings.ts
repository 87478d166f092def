import type { ReactNode } from 'react';
import { MOTION_PRESETS, readMotion, type Motion, type MotionPreset } from '../layout/motion';
import { SWIPE_DIRECTIONS, type SwipeDirection } from '../layout/swipe';
import {
  POSITIONS,
  type ToastOptions,
  type ToastPosition,
  type ToastState,
  type ToastType,
} from '../types';
import {
  checkEach,
  isAmount,
  isAnything,
  isBoolean,
  isFunction,
  isObject,
  isString,
  keepValid,
  oneOf,
  type Check,
} from './checks';
import { LABELS, type ToastLabels } from './labels';
import { readDefaults, type DefaultsByType } from './options';

export type Insets = Record<'top' | 'bottom' | 'left' | 'right', number>;

export type ToastColors = Record<
  'surface' | 'text' | 'muted' | 'border' | Exclude<ToastType, 'default'>,
  string
>;

export type ToastDefaults<Style = unknown> = Omit<ToastOptions<Style>, 'id'> &
  Partial<Record<ToastType, Omit<ToastOptions<Style>, 'id'>>>;

/** The settings that every host understands. */
export interface HostSettings<Style = unknown> {
  /** Where toasts appear unless they say otherwise. @default 'top'; 'bottom-right' on the DOM */
  position?: ToastPosition;
  /** Puts every toast at `position`, whatever its own. @default false */
  singleStack?: boolean;
  /** How many toasts each position shows at once. @default 3 */
  max?: number;
  /** What happens at a full position: replace the oldest, queue, or ignore the new one. @default 'replace' */
  overflow?: 'replace' | 'queue' | 'ignore';
  /** How many toasts may wait before the oldest of them closes. @default 100 */
  maxQueue?: number;
  /** Whether toasts fold into a stack or always lie open in a list. @default 'stack' */
  layout?: 'stack' | 'list';
  /** The distance from the safe area, for all sides or for each. @default 8; 16 on the DOM */
  offset?: number | Partial<Insets>;
  /** The greatest width of a toast. @default 420 */
  maxWidth?: number;
  /** The colour scheme. @default 'system' */
  theme?: 'system' | 'light' | 'dark';
  /** Colours to use in both schemes, or under `light` and `dark` in one. @default the built-in palette */
  colors?: Partial<ToastColors> & { light?: Partial<ToastColors>; dark?: Partial<ToastColors> };
  /** Tints each card with the colour of its type. @default false */
  tinted?: boolean;
  /** Options for every toast and, under a type's name, for that type. @default none */
  defaults?: ToastDefaults<Style>;
  /** A preset, or your own springs and fade. @default 'smooth' */
  motion?: MotionPreset | Partial<Motion>;
  /** The directions in which a swipe closes a toast. @default the near edge and both sides */
  swipe?: readonly SwipeDirection[];
  /** The writing direction. @default the app's */
  dir?: 'ltr' | 'rtl';
  /** Every word that the library shows or speaks. @default English */
  labels?: Partial<ToastLabels>;
  /** Draws your own card, which keeps the stack, the swipe and the announcements. @default none */
  renderToast?: (toast: ToastState<Style>) => ReactNode;
  /** On the web, the keys that move focus to the toasts, or `false` for none. @default 'Alt+T' */
  hotkey?: string | readonly string[] | false;
}

export const SETTING_DEFAULTS = {
  position: 'top',
  max: 3,
  overflow: 'replace',
  maxQueue: 100,
  layout: 'stack',
  maxWidth: 420,
  theme: 'system',
  hotkey: 'Alt+T',
} as const;

type Defaulted = keyof typeof SETTING_DEFAULTS;
type Expanded = 'offset' | 'defaults' | 'motion' | 'labels';

/** Settings once they have been checked and their defaults filled in. */
export interface Settings<Style = unknown>
  extends
    Omit<HostSettings<Style>, Defaulted | Expanded>,
    Required<Pick<HostSettings<Style>, Defaulted>> {
  offset: Insets;
  defaults: DefaultsByType<Style>;
  motion: Motion;
  labels: ToastLabels;
}

/** Where a renderer's defaults differ from the core's, and the props that it adds. */
export interface RendererProps {
  defaults?: { position: ToastPosition; offset: number };
  checks?: Record<string, Check>;
}

const SIDES = ['top', 'bottom', 'left', 'right'];

const SETTING_CHECKS: Record<string, Check> = {
  position: oneOf(POSITIONS),
  max: (value) => isAmount(value) && value >= 1,
  overflow: oneOf(['replace', 'queue', 'ignore']),
  maxQueue: isAmount,
  layout: oneOf(['stack', 'list']),
  offset: (value) => Number.isFinite(value) || isObject(value),
  maxWidth: (value) => isAmount(value) && value > 0,
  theme: oneOf(['system', 'light', 'dark']),
  motion: (value) => isObject(value) || Object.keys(MOTION_PRESETS).includes(value as string),
  swipe: (value) => Array.isArray(value) && value.every(oneOf(SWIPE_DIRECTIONS)),
  dir: oneOf(['ltr', 'rtl']),
  renderToast: isFunction,
  hotkey: (value) => value === false || [value].flat().every(isString),
  ...checkEach(['tinted', 'singleStack'], isBoolean),
  ...checkEach(['colors', 'defaults', 'labels'], isObject),
  // These are for the component, not for the state.
  ...checkEach(['children', 'toast'], isAnything),
};

export function readInsets(input: unknown, name: string): Partial<Insets> {
  return keepValid<Insets>(input, checkEach(SIDES, Number.isFinite), `${name} side`);
}

export function readSettings(input: object, renderer: RendererProps = {}): Settings {
  const given = keepValid<HostSettings>(input, { ...SETTING_CHECKS, ...renderer.checks }, 'prop');
  const offset = typeof given.offset === 'number' ? given.offset : (renderer.defaults?.offset ?? 8);
  const settings = { ...SETTING_DEFAULTS, ...renderer.defaults, ...given };
  const labelChecks = checkEach(Object.keys(LABELS), isString);
  return {
    ...settings,
    max: Math.floor(settings.max),
    offset: {
      top: offset,
      bottom: offset,
      left: offset,
      right: offset,
      ...readInsets(given.offset, 'offset'),
    },
    defaults: readDefaults(given.defaults),
    motion: readMotion(given.motion),
    labels: { ...LABELS, ...keepValid<ToastLabels>(given.labels, labelChecks, 'label') },
  };
}
