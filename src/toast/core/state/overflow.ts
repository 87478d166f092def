import { isOpen, type Entry } from './record';
import { withDefaults } from '../input/options';
import type { Settings } from '../input/settings';

export interface Moves {
  show(entry: Entry): void;
  sendBack(entry: Entry): void;
  drop(entry: Entry): void;
}

/** Decides which of one position's toasts, given oldest first, are shown, wait or close. */
export function applyOverflow(stack: readonly Entry[], settings: Settings, moves: Moves): void {
  const { max, overflow } = settings;
  const replaces = overflow === 'replace';
  const optionsOf = (entry: Entry) => withDefaults(entry.toast, settings.defaults);
  const isUrgent = (entry: Entry) => optionsOf(entry).urgent;
  let shown = stack.filter(({ stage, isNew }) => stage === 'shown' && !isNew);

  function isOrdinary(entry: Entry): boolean {
    const { type, duration, action } = optionsOf(entry);
    return type !== 'loading' && duration < Infinity && !action;
  }

  function shrinkTo(size: number): void {
    while (shown.length > size) {
      const replaced = replaces ? shown.find(isOrdinary) : undefined;
      // Under the other rules the first to come keep their places.
      const candidates = replaces ? shown : [...shown].reverse();
      const leaver = replaced ?? candidates.find((entry) => !isUrgent(entry)) ?? shown[0]!;
      shown = shown.filter((entry) => entry !== leaver);
      if (replaced) moves.drop(leaver);
      else moves.sendBack(leaver);
    }
  }

  shrinkTo(max);
  for (const entry of stack.filter((other) => isOpen(other) && !shown.includes(other))) {
    const { isNew, stage } = entry;
    entry.isNew = false;
    if (isNew && (replaces || isUrgent(entry))) shrinkTo(max - 1);
    if (shown.length < max) {
      shown.push(entry);
      if (stage === 'waiting') moves.show(entry);
    } else if (isNew && overflow === 'ignore') {
      moves.drop(entry);
    } else if (stage === 'shown') {
      moves.sendBack(entry);
    }
  }
}
