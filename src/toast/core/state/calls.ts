// What the app's code can do to the state.
import { isObject, isString } from '../input/checks';
import { hasPressable, readOptions } from '../input/options';
import { warnAboutUpdate } from '../input/warnings';
import type { ToastId, ToastRequest } from '../types';
import { isInUse } from './holds';
import { isOpen, isPinned, type ToastRecord } from './record';
import { close, createRecord, findOpen, refresh, type State } from './state';
import type { Store } from './store';

/** Only then can two calls be known to say the same. A loading toast reports progress, and never repeats. */
function isPlainText({ request }: ToastRecord): boolean {
  return (
    request.type !== 'loading' &&
    request.content === undefined &&
    [request.title ?? '', request.description ?? ''].every(isString)
  );
}

const canMerge = (record: ToastRecord) => isPlainText(record) && record.toast.dedupe !== false;

/** Two "Deleted, Undo" toasts are two undos, and two signals end two toasts. */
function isInterchangeable(call: ToastRecord, open: ToastRecord): boolean {
  const hasCallbacks = ({ request }: ToastRecord) => hasPressable(request) || request.onClose;
  return ![call, open].some(hasCallbacks) && call.toast.signal === open.toast.signal;
}

function saysTheSame(call: ToastRecord, open: ToastRecord): boolean {
  return (
    call.request.title === open.request.title &&
    call.request.description === open.request.description &&
    call.toast.type === open.toast.type
  );
}

/** Whether a call merges into an open toast. */
function repeats(call: ToastRecord, open: ToastRecord): boolean {
  return (
    saysTheSame(call, open) &&
    (call.request.id ?? open.id) === open.id &&
    call.toast.position === open.toast.position &&
    isPinned(call) === isPinned(open) &&
    (call.request.dedupe === true || isInterchangeable(call, open)) &&
    [call, open].every(canMerge)
  );
}

function restartTime(record: ToastRecord): void {
  record.elapsedMs = record.hiddenMs = 0;
  if (record.status === 'shown') record.status = 'restarting';
  // A new object makes the host render and report the draw, even if the call changed nothing.
  record.toast = { ...record.toast };
}

function setRequest(state: State, record: ToastRecord, request: ToastRequest): void {
  const before = record.toast;
  if (request.content !== record.request.content) record.drawnContent = undefined;
  record.request = request;
  refresh(state, record);
  const { type, urgent, position } = record.toast;
  record.hasNews ||= type !== before.type;
  // A toast that loses its pin joins the stack as its newest, or it would be the first to give way.
  const joinsStack = before.pinned && !isPinned(record) && !isInUse(state, record.rowId);
  if (joinsStack) state.records = [...state.records.filter((it) => it !== record), record];
  // An outcome or an alert is news, so a toast that was waiting meets the overflow rule again.
  const cutsIn =
    (type !== before.type && state.policy.overflow === 'replace') || (urgent && !before.urgent);
  if (position === before.position && !joinsStack && !(cutsIn && record.status === 'waiting'))
    return;
  record.status = 'new';
  refresh(state, record);
}

/** Opens a toast, or merges the call into the one that it repeats, or replaces the one it names. */
export function add(state: State, request: ToastRequest, freshId: ToastId): ToastRecord {
  const call = createRecord(state, request.id ?? freshId, request);
  const repeated = state.records.find((record) => isOpen(record) && repeats(call, record));
  const existing = repeated ?? findOpen(state, request.id);
  // The rules close an aborted call before it is shown, and it must not change another's row.
  if (!existing || call.toast.signal?.aborted) {
    if (existing && !repeated) close(state, existing, 'dismiss');
    state.records.push(call);
    return call;
  }
  existing.count = repeated ? existing.count + 1 : 1;
  if (!repeated) existing.revision += 1;
  // To the user, the same words again are a repeat even where they replace the toast.
  const isProgress = typeof request.progress === 'number';
  existing.hasNews ||= saysTheSame(call, existing) && isPlainText(call) && !isProgress;
  const inherited = request.id === undefined && existing.request;
  setRequest(state, existing, { ...inherited, ...request });
  restartTime(existing);
  return existing;
}

export function update({ state, change }: Store, id: unknown, patch: unknown): boolean {
  if (process.env.NODE_ENV !== 'production') warnAboutUpdate(id, patch);
  const record = findOpen(state, id);
  if (!record || state.callbacks.isLooping()) return false;
  const request = readOptions({
    ...record.request,
    ...(isObject(patch) && patch),
    id: record.request.id,
  });
  change(() => {
    const before = record.toast;
    setRequest(state, record, request);
    const { type, duration } = record.toast;
    if (type !== before.type || duration !== before.duration) restartTime(record);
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
