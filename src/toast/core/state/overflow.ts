// Decides which toasts have a row, which are queued, and which close for lack of space.
// A pinned toast is outside these rules: it always has a row, and takes none of the others' space.
import type { ToastPosition } from '../types';
import { isHeld, isInUse } from './holds';
import { POLICY_DEFAULTS } from './policy';
import { hasRow, isPinned, isQueued, type ToastRecord } from './record';
import { close, hasAction, refresh, startExit, type State } from './state';

/** Shared by all stores, so that a row's id also tells which store it belongs to. */
let lastRowId = 0;

function giveRow(state: State, record: ToastRecord): void {
  for (const other of state.records) {
    if (other.status === 'leaving' && other.id === record.id) other.status = 'gone';
  }
  record.status = 'entering';
  record.rowId ||= ++lastRowId;
  refresh(state, record);
}

/** The toast waits with the time that it has left, while a copy of its row leaves the screen. */
function moveToQueue(state: State, record: ToastRecord): void {
  const row = { ...record };
  startExit(row);
  state.records.splice(state.records.indexOf(record), 0, row);
  record.status = 'waiting';
  record.rowId = 0;
  refresh(state, record);
}

function oldestBeyond(limit: number, records: ToastRecord[]): ToastRecord[] {
  return records.slice(0, Math.max(Math.ceil(records.length - limit), 0));
}

function fitStack(state: State, position: ToastPosition): void {
  const { max, overflow } = state.policy;
  const replaces = overflow === 'replace';
  const held = isHeld(state, position);
  const stack = () => state.records.filter((it) => it.toast.position === position && !isPinned(it));
  const rows = () => stack().filter(hasRow);

  /** Whether it may be closed to make space. One that is loading, untimed or has an action is queued. */
  const isDisposable = ({ toast }: ToastRecord) =>
    replaces && toast.type !== 'loading' && toast.duration < Infinity && !hasAction(state, toast);

  function shrinkTo(size: number): void {
    while (rows().length > size) {
      const unused = rows().filter(({ rowId }) => !isInUse(state, rowId));
      // With 'queue' and 'ignore' the oldest toasts keep their rows, so the newest goes first.
      const notUrgent = (replaces ? unused : [...unused].reverse()).find((it) => !it.toast.urgent);
      // An urgent toast may take the stack beyond `max`. The excess is then taken from the other
      // toasts, or the urgent one would be removed again at once.
      const candidates = rows().length > max ? unused.filter((it) => !it.toast.urgent) : unused;
      // A disposable toast goes first, then one that is not urgent, then any that is not in use.
      const leaver = candidates.find(isDisposable) ?? notUrgent ?? unused[0];
      if (!leaver) return;
      if (isDisposable(leaver)) close(state, leaver, 'overflow');
      else moveToQueue(state, leaver);
    }
  }

  const queued = stack().filter(isQueued);
  if (!held) shrinkTo(max);
  let count = rows().length;
  for (const record of queued) {
    const isNew = record.status === 'new';
    const cutsIn = isNew && (record.toast.urgent || (replaces && !held));
    if (cutsIn) shrinkTo(max - 1);
    if (cutsIn || count < max) {
      giveRow(state, record);
      count = rows().length;
    } else if (isNew && !held) {
      // While the stack is held the toast stays 'new', so that the rule runs on the release.
      if (overflow === 'ignore') close(state, record, 'overflow');
      else moveToQueue(state, record);
    }
  }

  const leaving = stack().filter(({ status }) => status === 'leaving');
  for (const row of oldestBeyond(max, leaving)) row.status = 'gone';
}

export function applyOverflow(state: State): void {
  const { maxQueue } = state.policy;

  function trim(limit: number, picks: (record: ToastRecord) => boolean): void {
    const counted = state.records.filter((record) => picks(record) && !isPinned(record));
    for (const record of oldestBeyond(limit, counted)) close(state, record, 'overflow');
  }

  if (state.hosts.length > 0) {
    for (const record of state.records.filter(isPinned).filter(isQueued)) giveRow(state, record);
    new Set(state.records.map(({ toast }) => toast.position)).forEach((it) => fitStack(state, it));
    trim(maxQueue, ({ status }) => status === 'waiting');
  }
  // Toasts also wait for a Toaster to mount, or for a hold on their stack to end. A small `maxQueue`
  // is not meant for those, so at least the default number of them is kept.
  trim(Math.max(maxQueue, POLICY_DEFAULTS.maxQueue), isQueued);
}
