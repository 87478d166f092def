import type { ReactNode } from 'react';
import { MOTION_PRESETS, readMotion, type Motion, type MotionPreset } from '../layout/motion';
import { DEFAULT_GAP_PT } from '../layout/stack';
import { SWIPE_DIRECTIONS, type SwipeDirection } from '../layout/swipe';
import { POLICY_DEFAULTS } from '../state/policy';
import {
  type Insets,
  POSITIONS,
  TYPES,
  type ToastColor,
  type ToastOptions,
  type ToastPosition,
  type ToastRequest,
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
import { eachSide, isOffset, readOffset } from './insets';
import { LABELS, type ToastLabels } from './labels';
import { mergeOptions, OPTION_CHECKS, readOptions } from './options';
import { warnAboutDefaults } from './warnings';

type ColorToken = 'surface' | 'text' | 'muted' | 'border' | Exclude<ToastType, 'default'>;

/** Without `action` and `actionText`, the main button takes `text` and `surface`. */
export type ToastColors = Record<ColorToken, string> & { action?: string; actionText?: string };

type ChosenColors<Style> = Partial<Record<keyof ToastColors, ToastColor<Style>>>;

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
  /** How many of those can be seen. Older ones are out of sight, and their time runs. @default all */
  maxVisible?: number;
  /** What happens at a full position: replace the oldest, queue, or ignore the new one. @default 'replace' */
  overflow?: 'replace' | 'queue' | 'ignore';
  /** How many toasts may wait before the oldest of them closes. @default 100 */
  maxQueue?: number;
  /** Whether toasts fold into a stack or always lie open in a list. @default 'stack' */
  layout?: 'stack' | 'list';
  /** The distance from the safe area, for all sides or for each. @default 8; 16 on the DOM */
  offset?: number | Partial<Insets>;
  /** The space between the cards of an open stack or a list. @default 8 */
  gap?: number;
  /** The greatest width of a toast. @default 420 */
  maxWidth?: number;
  /** The colour scheme. @default 'system' */
  theme?: 'system' | 'light' | 'dark';
  /** Colours to use in both schemes, or under `light` and `dark` in one. @default the built-in palette */
  colors?: ChosenColors<Style> & { light?: ChosenColors<Style>; dark?: ChosenColors<Style> };
  /** The font of every word that the library draws. @default the system's */
  fontFamily?: string;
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
  /**
   * Runs when a toast appears, is repeated or changes type, but not for new text or progress. Use
   * it for haptics, sound and analytics.
   * @default none
   */
  onToast?: (toast: ToastState<Style>) => void;
  /** On the web, the keys that move focus to the toasts, or `false` for none. @default 'Alt+T' */
  hotkey?: string | readonly string[] | false;
}

const DEFAULT_MAX_WIDTH_PT = 420;
const DEFAULT_OFFSET_PT = 8;

const SETTING_DEFAULTS = {
  ...POLICY_DEFAULTS,
  gap: DEFAULT_GAP_PT,
  maxWidth: DEFAULT_MAX_WIDTH_PT,
  theme: 'system',
  hotkey: 'Alt+T',
} as const;

type DefaultsByType<Style = unknown> = Record<ToastType, ToastRequest<Style>>;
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
  labels: Required<ToastLabels>;
}

/** Where a renderer's defaults differ from the core's, and the props that it adds. */
export interface RendererProps {
  defaults?: { position: ToastPosition; offset: number };
  checks?: Record<string, Check>;
}

export const isTheme = /* @__PURE__ */ oneOf(['system', 'light', 'dark']);

const SETTING_CHECKS: Record<string, Check> = {
  position: oneOf(POSITIONS),
  ...checkEach(['max', 'maxVisible'], (value) => isAmount(value) && value >= 1),
  overflow: oneOf(['replace', 'queue', 'ignore']),
  maxQueue: isAmount,
  layout: oneOf(['stack', 'list']),
  offset: isOffset,
  gap: (value) => isAmount(value) && value < Infinity,
  fontFamily: (value) => isString(value) && value !== '',
  maxWidth: (value) => isAmount(value) && value > 0,
  theme: isTheme,
  motion: (value) => isObject(value) || Object.keys(MOTION_PRESETS).includes(value as string),
  swipe: (value) => Array.isArray(value) && value.every(oneOf(SWIPE_DIRECTIONS)),
  dir: oneOf(['ltr', 'rtl']),
  hotkey: (value) => value === false || [value].flat().every(isString),
  ...checkEach(['renderToast', 'onToast'], isFunction),
  ...checkEach(['tinted', 'singleStack'], isBoolean),
  ...checkEach(['colors', 'defaults', 'labels'], isObject),
  // The component reads these itself. They are listed so that they get no warning as unknown props.
  ...checkEach(['children', 'toast'], isAnything),
};

/** Turns `{ duration, error: { icon } }` into the full defaults of each type. */
function readDefaults(input?: object): DefaultsByType {
  const checks = { ...OPTION_CHECKS, ...checkEach(TYPES, isObject) };
  const given = keepValid<Record<string, object>>(input, checks, 'option');
  const common = { ...given };
  for (const type of TYPES) delete common[type];
  const byType = TYPES.map((type) => {
    // A duration meant for every toast must not end a loading toast before its outcome.
    const exception = type === 'loading' && { duration: undefined };
    const base = readOptions({ ...common, ...exception });
    const defaults = mergeOptions(base, readOptions(given[type] ?? {}));
    if (process.env.NODE_ENV !== 'production') warnAboutDefaults(defaults);
    return [type, defaults];
  });
  return Object.fromEntries(byType) as DefaultsByType;
}

export function readSettings(input: object, renderer: RendererProps = {}): Settings {
  const given = keepValid<HostSettings>(input, { ...SETTING_CHECKS, ...renderer.checks }, 'prop');
  const settings = { ...SETTING_DEFAULTS, ...renderer.defaults, ...given };
  const labelChecks = checkEach(Object.keys(LABELS), isString);
  return {
    ...settings,
    max: Math.floor(settings.max),
    offset: readOffset(
      given.offset,
      eachSide(() => renderer.defaults?.offset ?? DEFAULT_OFFSET_PT),
    ),
    defaults: readDefaults(given.defaults),
    motion: readMotion(given.motion),
    labels: { ...LABELS, ...keepValid<ToastLabels>(given.labels, labelChecks, 'label') },
  };
}

export const DEFAULT_SETTINGS = /* @__PURE__ */ readSettings({});
