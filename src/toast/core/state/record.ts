import type { ReactNode } from 'react';
import type { ToastId, ToastRequest, ToastState } from '../types';

export type Status =
  /** It has yet to meet the overflow rule. */
  | 'new'
  /** It has met that rule, and is queued until its stack has space. */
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
  /** Goes up each time a call replaces the toast, so that an earlier caller can tell. */
  revision: number;
  count: number;
  /** 0 while it has no row. */
  rowId: number;
  /** Whether any host has drawn it, and so whether `onShow` has run. */
  wasDrawn: boolean;
  /** It is new, repeated or of another type since it was last drawn, so `onToast` is due. */
  hasNews: boolean;
  /** The time that it has used up or, once it is leaving, the time spent leaving. */
  elapsedMs: number;
  /** For how long it has been suspended or without a host. */
  hiddenMs: number;
  /** What its `content` function last returned, for the announcement. */
  drawnContent?: ReactNode;
  /** The request with the policy applied. Hosts add the Toaster's look as they render. */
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
