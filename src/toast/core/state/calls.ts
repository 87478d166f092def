import { isObject } from '../input/checks';
import { readOptions } from '../input/options';
import { warnAboutUpdate } from '../input/warnings';
import type { ToastId, ToastRequest } from '../types';
import { createRecord, isOpen, refresh, type ToastRecord } from './record';
import { repeats } from './repeats';
import { close, type State } from './state';
import type { Store } from './store';

// What the app's code can do to the state.

export function findOpen({ records }: State, id: unknown): ToastRecord | undefined {
  return records.find((record) => record.id === id && isOpen(record));
}

function restart(record: ToastRecord): void {
  record.elapsed = 0;
  record.restarts += 1;
}

function revise(state: State, record: ToastRecord, request: ToastRequest): void {
  const before = record.toast;
  record.request = request;
  refresh(record, state);
  const { type, urgent, position } = record.toast;
  // An outcome or an alert is news, so a toast that was waiting gets another go at the screen.
  const isNews = type !== before.type && state.settings.overflow === 'replace';
  if (record.status === 'waiting' && (isNews || (urgent && !before.urgent))) record.isNew = true;
  if (position !== before.position) record.isNew = true;
}

/** Opens a toast, or merges the call into the one that it repeats, or replaces the one it names. */
export function add(
  { state, change }: Store,
  request: ToastRequest,
  freshId: ToastId,
): ToastRecord {
  return change(() => {
    const call = createRecord(request.id ?? freshId, request, state);
    const repeated = state.records.find((record) => isOpen(record) && repeats(call, record));
    const existing = repeated ?? findOpen(state, request.id);
    // The rules close an aborted call before it is shown, and it must not change another's row.
    if (!existing || call.toast.signal?.aborted) {
      if (existing && !repeated) close(state, existing, 'dismiss');
      state.records.push(call);
      return call;
    }
    existing.count = repeated ? existing.count + 1 : 1;
    if (!repeated) existing.isReplaced = true;
    restart(existing);
    const inherited = request.id === undefined && existing.request;
    revise(state, existing, { ...inherited, ...request });
    return existing;
  });
}

export function update({ state, change }: Store, id: unknown, patch: unknown): boolean {
  if (process.env.NODE_ENV !== 'production') warnAboutUpdate(id, patch);
  const record = findOpen(state, id);
  if (!record) return false;
  const request = readOptions({
    ...record.request,
    ...(isObject(patch) && patch),
    id: record.request.id,
  });
  change(() => {
    const before = record.toast;
    revise(state, record, request);
    const { type, duration } = record.toast;
    if (type !== before.type) record.isReplaced = true;
    if (type !== before.type || duration !== before.duration) restart(record);
  });
  return true;
}

export function dismiss({ state, change }: Store, picks: (record: ToastRecord) => boolean): void {
  change(() => {
    for (const record of state.records) {
      if (isOpen(record) && picks(record)) close(state, record, 'dismiss');
    }
  });
}
