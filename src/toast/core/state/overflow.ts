import type { Settings } from '../input/settings';
import { isOpen, type ToastRecord } from './record';

export interface Moves {
  show(record: ToastRecord): void;
  sendBack(record: ToastRecord): void;
  drop(record: ToastRecord): void;
}

const isOrdinary = ({ toast }: ToastRecord) =>
  toast.type !== 'loading' && toast.duration < Infinity && !toast.action;

/** Decides which of one position's toasts, given oldest first, are shown, wait or close. */
export function applyOverflow(
  stack: readonly ToastRecord[],
  settings: Settings,
  moves: Moves,
): void {
  const { max, overflow } = settings;
  const replaces = overflow === 'replace';
  let shown = stack.filter(({ status, isNew }) => status === 'shown' && !isNew);

  function shrinkTo(size: number): void {
    while (shown.length > size) {
      const replaced = replaces ? shown.find(isOrdinary) : undefined;
      // Under the other rules the first to come keep their places.
      const candidates = replaces ? shown : [...shown].reverse();
      const leaver = replaced ?? candidates.find(({ toast }) => !toast.urgent) ?? shown[0]!;
      shown = shown.filter((record) => record !== leaver);
      if (replaced) moves.drop(leaver);
      else moves.sendBack(leaver);
    }
  }

  shrinkTo(max);
  for (const record of stack.filter((other) => isOpen(other) && !shown.includes(other))) {
    const { isNew, status } = record;
    record.isNew = false;
    if (isNew && (replaces || record.toast.urgent)) shrinkTo(max - 1);
    if (shown.length < max) {
      shown.push(record);
      if (status === 'waiting') moves.show(record);
    } else if (isNew && overflow === 'ignore') {
      moves.drop(record);
    } else if (status === 'shown') {
      moves.sendBack(record);
    }
  }
}
