import { durationOf, mergeOptions } from '../input/options';
import type { Settings } from '../input/settings';
import { textOf } from '../input/text';
import { reuse } from '../reuse';
import type { ToastId, ToastRequest, ToastState } from '../types';

/** What the platform tells the state. */
export interface Signals {
  /** The app or tab is in the background. */
  background?: boolean;
  /** A screen reader is on. */
  screenReader?: boolean;
  /** The user has asked the system for less motion. */
  reducedMotion?: boolean;
  /** The least time that the user has asked the system to give them, in ms. */
  minDuration?: number;
}

/** What decides a toast's defaults. */
export interface Conditions {
  settings: Settings;
  signals: Signals;
}

/** The state's private, changing record of one toast. */
export interface ToastRecord {
  id: ToastId;
  request: ToastRequest;
  count: number;
  /** `leaving` is a row on its way out; `gone` is about to be forgotten. */
  status: ToastState['status'] | 'leaving' | 'gone';
  /** It has yet to meet the overflow rule at its position. */
  isNew: boolean;
  /** Time spent shown and not paused or, once it is leaving, time spent leaving. */
  elapsed: number;
  restarts: number;
  /** A call has made it another toast since it was last pressed. */
  isReplaced?: boolean;
  rowId: number;
  /** The current host has put its row on screen. */
  isDrawn?: boolean;
  /** It was shown when the last host went, and has its place back when another comes. */
  isParked?: boolean;
  hasAppeared?: boolean;
  /** The last news announced, and the last that was announced before this row entered. */
  announced?: string;
  announcedBefore?: string;
  /** The request with all its defaults, which is what everything reads. */
  toast: ToastState;
}

export function isOpen({ status }: ToastRecord): boolean {
  return status === 'waiting' || status === 'shown';
}

export function announcementOf({ announcement, content, title, description }: ToastState): string {
  if (announcement !== undefined) return announcement || '';
  const lines = content === undefined ? [title, description] : [content];
  return lines.map(textOf).filter(Boolean).join('. ');
}

/** Changes when there is something new to announce. Steps of progress are not news. */
export function newsOf(toast: ToastState): string {
  return toast.type + (typeof toast.progress === 'number' ? '' : announcementOf(toast));
}

/** The one place where a toast gets its defaults. */
function withDefaults(record: Omit<ToastRecord, 'toast'>, conditions: Conditions): ToastState {
  const { id, request, count, rowId, status, announcedBefore } = record;
  const { settings, signals } = conditions;
  const type = request.type ?? 'default';
  const options = mergeOptions(settings.defaults[type], request);
  const waitsForReader = signals.screenReader && options.action;
  const toast: ToastState = {
    ...options,
    id,
    type,
    title: request.title ?? settings.labels[type],
    position: (!settings.singleStack && options.position) || settings.position,
    duration: waitsForReader ? Infinity : durationOf(options, signals.minDuration),
    count,
    status: status === 'waiting' ? 'waiting' : 'shown',
    rowId,
    isExiting: false,
    heard: false,
  };
  return { ...toast, heard: announcedBefore !== undefined && announcedBefore === newsOf(toast) };
}

export function createRecord(id: ToastId, request: ToastRequest, now: Conditions): ToastRecord {
  const start = { count: 1, isNew: true, elapsed: 0, restarts: 0, rowId: 0 };
  const record = { ...start, id, request, status: 'waiting' } as const;
  return { ...record, toast: withDefaults(record, now) };
}

/** Brings `toast` up to date. It stays the same object if nothing in it has changed. */
export function refresh(record: ToastRecord, now: Conditions): void {
  const toast = withDefaults(record, now);
  // These two are merged with their defaults, and so are new each time.
  toast.styles &&= reuse(record.toast.styles, toast.styles);
  toast.classNames &&= reuse(record.toast.classNames, toast.classNames);
  record.toast = reuse(record.toast, toast);
}
