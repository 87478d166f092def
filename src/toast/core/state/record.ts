import { reuse } from '../reuse';
import { durationOf, withDefaults } from '../input/options';
import type { Settings } from '../input/settings';
import { textOf } from '../input/text';
import type { ToastId, ToastPosition, ToastRequest, ToastState } from '../types';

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

/** The state's private, changing record of one toast. */
export interface Entry {
  id: ToastId;
  request: ToastRequest;
  count: number;
  /** `leaving` is a row on its way out; `gone` is about to be forgotten. */
  stage: 'waiting' | 'shown' | 'leaving' | 'gone';
  /** It has yet to meet the overflow rule at its position. */
  isNew: boolean;
  /** Time spent shown and not paused or, once it is leaving, time spent leaving. */
  elapsed: number;
  restarts: number;
  rowId: number;
  /** The current host has put its row on screen. */
  isDrawn?: boolean;
  /** It was shown when the last host went, and has its place back when another comes. */
  isParked?: boolean;
  hasAppeared?: boolean;
  /** The last news announced, and the last that was announced before this row entered. */
  announced?: string;
  heard?: string;
  /** What subscribers see. `refresh` keeps it current. */
  toast: ToastState;
}

export function isOpen({ stage }: Entry): boolean {
  return stage === 'waiting' || stage === 'shown';
}

export function positionOf(request: ToastRequest, settings: Settings): ToastPosition {
  const own = settings.singleStack ? undefined : withDefaults(request, settings.defaults).position;
  return own ?? settings.position;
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

/**
 * Takes only plain values from the settings. A host adds the rest of `defaults` as it renders,
 * or inline settings would make a new snapshot on every render, without end.
 */
export function refresh(entry: Entry, settings: Settings, signals: Signals): void {
  const { id, request, count, rowId, stage } = entry;
  const type = request.type ?? 'default';
  const full = withDefaults(request, settings.defaults);
  const waitsForReader = signals.screenReader && full.action;
  const toast: ToastState = {
    ...request,
    id,
    type,
    title: request.title ?? settings.labels[type],
    position: positionOf(request, settings),
    duration: waitsForReader ? Infinity : durationOf(full, signals.minDuration),
    count,
    status: stage === 'waiting' ? 'waiting' : 'shown',
    rowId,
    isExiting: false,
    heard: false,
  };
  toast.heard =
    entry.heard !== undefined && entry.heard === newsOf(withDefaults(toast, settings.defaults));
  entry.toast = reuse(entry.toast, toast);
}
