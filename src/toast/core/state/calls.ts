// What the app's calls do to the state: `toast()`, `toast.update` and `toast.dismiss`.
//
// A call to `toast()` does one of three things. If it repeats an open toast, it merges into that
// one and raises its count. If it has the id of an open toast, it replaces that one in the same
// row. Otherwise it adds a record, and overflow.ts decides when that gets a row.
import { isObject, isString } from '../input/checks';
import { hasPressable, readOptions } from '../input/options';
import { warnAboutUpdate } from '../input/warnings';
import type { ToastId, ToastRequest } from '../types';
import { isInUse } from './holds';
import { isOpen, isPinned, type ToastRecord } from './record';
import { close, createRecord, findOpen, refresh, type State } from './state';
import type { Store } from './store';

/**
 * Only strings can be compared, so only toasts of plain text can merge. Loading toasts never do,
 * since each one stands for a task of its own.
 */
function isPlainText({ request }: ToastRecord): boolean {
  return (
    request.type !== 'loading' &&
    request.content === undefined &&
    [request.title ?? '', request.description ?? ''].every(isString)
  );
}

const canMerge = (record: ToastRecord) => isPlainText(record) && record.toast.dedupe !== false;

/**
 * Merging keeps one set of callbacks and one `AbortSignal`. So two "Deleted" toasts that each have
 * an Undo stay apart, or one of the undos would be lost.
 */
function isInterchangeable(call: ToastRecord, open: ToastRecord): boolean {
  const hasCallbacks = ({ request }: ToastRecord) => hasPressable(request) || request.onClose;
  return ![call, open].some(hasCallbacks) && call.toast.signal === open.toast.signal;
}

/** Whether the title, the description and the type are all the same. */
function hasSameText(call: ToastRecord, open: ToastRecord): boolean {
  return (
    call.request.title === open.request.title &&
    call.request.description === open.request.description &&
    call.toast.type === open.toast.type
  );
}

/** Whether a call merges into an open toast. */
function isRepeatOf(call: ToastRecord, open: ToastRecord): boolean {
  return (
    hasSameText(call, open) &&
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
  if (request.content !== record.request.content) record.renderedContent = undefined;
  record.request = request;
  refresh(state, record);
  const { type, urgent, position } = record.toast;
  record.isOnToastDue ||= type !== before.type;
  // An unpinned toast joins the stack as its newest. As the oldest, overflow would close it first.
  const joinsStack = before.pinned && !isPinned(record) && !isInUse(state, record.rowId);
  if (joinsStack) state.records = [...state.records.filter((it) => it !== record), record];
  // A queued toast that changes type or becomes urgent has something new to tell the user, so the
  // overflow rule treats it as a new toast.
  const skipsQueue =
    (type !== before.type && state.policy.overflow === 'replace') || (urgent && !before.urgent);
  if (position === before.position && !joinsStack && !(skipsQueue && record.status === 'waiting'))
    return;
  record.status = 'new';
  refresh(state, record);
}

/** Opens a toast, or merges the call into the one that it repeats, or replaces the one it names. */
export function add(state: State, request: ToastRequest, freshId: ToastId): ToastRecord {
  const call = createRecord(state, request.id ?? freshId, request);
  const repeated = state.records.find((record) => isOpen(record) && isRepeatOf(call, record));
  const existing = repeated ?? findOpen(state, request.id);
  // A call that is already aborted gets its own record, which `applyRules` closes at once. Written
  // into the existing record, its text would show while that row fades out.
  if (!existing || call.toast.signal?.aborted) {
    if (existing && !repeated) close(state, existing, 'dismiss');
    state.records.push(call);
    return call;
  }
  existing.count = repeated ? existing.count + 1 : 1;
  if (!repeated) existing.revision += 1;
  // The same text again looks like a repeat to the user, so `onToast` runs for a replacement too.
  const isProgress = typeof request.progress === 'number';
  existing.isOnToastDue ||= hasSameText(call, existing) && isPlainText(call) && !isProgress;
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

export function dismiss({ state, change }: Store, matches: (record: ToastRecord) => boolean): void {
  change(() => {
    for (const record of state.records) {
      if (isOpen(record) && matches(record)) close(state, record, 'dismiss');
    }
  });
}
