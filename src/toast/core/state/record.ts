import type { ReactNode } from 'react';
import type { ToastId, ToastRequest, ToastState } from '../types';

/** A toast usually goes from `new` to `entering`, `shown`, `leaving` and `gone`. */
export type Status =
  /** The overflow rule has not yet decided whether it gets a row. */
  | 'new'
  /** Its stack was full, so it is queued until there is space. */
  | 'waiting'
  /** It had a row when the last host unmounted, and gets one back from the next host. */
  | 'parked'
  /** It has a row, which the host has yet to draw. */
  | 'entering'
  /** It has a row, whose content is suspended. */
  | 'suspended'
  /** It is on screen. Only in this state does its time run. */
  | 'shown'
  /** It is on screen, but the host has yet to draw the call that restarted its time. */
  | 'restarting'
  /** It is closed or queued again, and its row is fading out. */
  | 'leaving'
  /** It is removed at the end of the current change. */
  | 'gone';

/** The store's private, mutable record of one toast. */
export interface ToastRecord {
  id: ToastId;
  status: Status;
  request: ToastRequest;
  /** Goes up each time a call replaces the toast, so an earlier caller can tell it was replaced. */
  revision: number;
  /** How many calls have merged into it. */
  count: number;
  /** 0 while it has no row. */
  rowId: number;
  /** Whether any host has drawn it, and so whether `onShow` has run. */
  wasDrawn: boolean;
  /** It is new, repeated or of another type since it was last drawn, so `onToast` is due. */
  isOnToastDue: boolean;
  /** The time that it has used up or, once it is leaving, the time spent leaving. */
  elapsedMs: number;
  /** For how long it has been suspended or without a host. */
  hiddenMs: number;
  /** What its `content` function last returned, for the announcement. */
  renderedContent?: ReactNode;
  /** The request with the policy applied. Hosts add default styles and icons as they render. */
  toast: ToastState;
}

function hasStatus(...statuses: Status[]): (record: Pick<ToastRecord, 'status'>) => boolean {
  return ({ status }) => statuses.includes(status);
}

export const isQueued = hasStatus('new', 'waiting', 'parked');
export const hasRow = hasStatus('entering', 'suspended', 'shown', 'restarting');
export const isOnScreen = hasStatus('shown', 'restarting');
export const isOpen = (record: ToastRecord): boolean => isQueued(record) || hasRow(record);
export const isPinned = ({ toast }: ToastRecord): boolean => toast.pinned === true;
