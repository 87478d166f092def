import { readOptions } from './input/options';
import { kindOf } from './input/text';
import { warnAboutCall, warnAboutId } from './input/warnings';
import { followPromise, type PromiseMessages } from './promise';
import { attempt } from './report';
import { add, dismiss, update } from './state/calls';
import { systemClock, type Clock } from './state/clock';
import { isPinned, type ToastRecord } from './state/record';
import type { ToastSummary } from './state/snapshot';
import { createRecord, findOpen } from './state/state';
import { createStore, type Store } from './state/store';
import type {
  CustomToastContent,
  ToastId,
  ToastOptions,
  ToastPatch,
  ToastText,
  ToastType,
} from './types';

/** The `unknown` of a `catch` is let in, while options of a known type are still checked. */
type Details<Style, Caught> =
  ToastText | ToastOptions<Style> | (unknown extends Caught ? Caught : never);

export interface ToastApi<Style = unknown> {
  /** Shows a plain toast and returns its id. */
  <Caught = never>(title?: ToastText, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /** Shows a success toast and returns its id. */
  success<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /** Shows an error toast, from whatever was thrown, and returns its id. */
  error<Caught = never>(error?: unknown, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /** Shows a warning toast and returns its id. */
  warning<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /** Shows an info toast and returns its id. */
  info<Caught = never>(title?: ToastText, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /** Shows a spinner that stays until it is replaced or dismissed, and returns its id. */
  loading<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /** Shows your own content in place of the card, and returns its id. */
  custom(content: CustomToastContent, options?: ToastPatch<Style>): ToastId;
  /** Shows a loading toast that turns into the promise's outcome, and returns that promise. */
  promise<Value>(
    promise: PromiseLike<Value> | (() => PromiseLike<Value> | Value),
    messages: PromiseMessages<Value, Style>,
    options?: ToastOptions<Style>,
  ): Promise<Value>;
  /** Changes some of an open toast, and returns whether it was open. */
  update(id: ToastId, patch: ToastPatch<Style>): boolean;
  /** Closes one toast or, without an id, all that are not pinned. */
  dismiss(id?: ToastId): void;
  /** Closes every toast that is not pinned, waiting ones too. */
  dismissAll(): void;
  /** Stops the time of every toast, also of those fired later, until `resume` is called. */
  pause(): void;
  /** Lets time run again, however often `pause` was called. */
  resume(): void;
  /** Whether a toast is shown or waiting. */
  isActive(id: ToastId): boolean;
  /** The open toasts, shown or waiting, newest first. It is the same list until it changes. */
  getAll(): readonly ToastSummary[];
  /** Calls back with that list after each change to it, until the returned function is called. */
  subscribe(listener: (toasts: readonly ToastSummary[]) => void): () => void;
}

/** Copies of the package read each other's `Store`, so raise this after a release if that changes. */
export const SHAPE = 3;
const STORE = Symbol.for(`react-native-melba.store.${SHAPE}`);

export function storeOf(toast: unknown): Store | undefined {
  return (toast as { [STORE]?: Store } | undefined)?.[STORE];
}

export function createToastApi(clock: Clock = systemClock): ToastApi {
  const store = createStore(clock);
  const { state, change } = store;
  const getAll = () => store.getSnapshot().summaries;
  const owners = new Map<ToastId, object>();
  let callCount = 0;

  function fire(input: object, owner?: object): ToastRecord {
    const request = readOptions(input);
    const freshId = `melba-${++callCount}`;
    if (state.callbacks.isLooping()) return createRecord(state, request.id ?? freshId, request);
    // Within one change, so that a toast which a callback fires is recorded after this one.
    return change(() => {
      const record = add(state, request, freshId);
      if (owner) owners.set(record.id, owner);
      else owners.delete(record.id);
      store.onFire?.(request, record.toast);
      return record;
    });
  }

  /** If the details cannot even be read, the toast is shown without them. */
  function fireWith(fixed: object, details: unknown, extra?: unknown): ToastId {
    if (process.env.NODE_ENV !== 'production') attempt(() => warnAboutCall(fixed, details, extra));
    const read = () =>
      kindOf(details) === 'options' ? { ...(details as object) } : { description: details };
    const record = attempt(() => fire({ ...read(), ...fixed })) ?? attempt(() => fire(fixed));
    return record?.id ?? '';
  }

  const subscribe: ToastApi['subscribe'] = (listener) => {
    let told = getAll();
    return store.watch(() => told !== getAll() && listener((told = getAll())));
  };

  const ofType = (type: ToastType) => (title: unknown, details?: unknown, extra?: unknown) =>
    fireWith({ type, title }, details, extra);
  const show = (title: unknown, details?: unknown, extra?: unknown) =>
    fireWith({ title }, details, extra);
  const patch = (id: ToastId, options: object) =>
    attempt(() => update(store, id, options)) ?? false;
  const dismissAll = () => dismiss(store, (record) => !isPinned(record));
  const dismissOne = (id: ToastId) => dismiss(store, (record) => record.id === id);

  return Object.assign(show, {
    success: ofType('success'),
    error: ofType('error'),
    warning: ofType('warning'),
    info: ofType('info'),
    loading: ofType('loading'),
    custom: (content: unknown, options?: object) => fireWith({ content: content ?? null }, options),
    promise: <Value>(source: unknown, messages: object, options?: object) =>
      followPromise(
        { fire, patch, dismiss: dismissOne, owners },
        source,
        messages,
        options,
      ) as Promise<Value>,
    update: patch,
    dismiss(id?: ToastId) {
      if (id === undefined) return dismissAll();
      if (process.env.NODE_ENV !== 'production') warnAboutId('dismiss', id);
      dismissOne(id);
    },
    dismissAll,
    pause: () => void change(() => (state.isPaused = true)),
    resume: () => void change(() => (state.isPaused = false)),
    isActive(id: ToastId) {
      // An id that the app has yet to keep is no mistake here.
      if (process.env.NODE_ENV !== 'production' && id != null) warnAboutId('isActive', id);
      return findOpen(state, id) !== undefined;
    },
    getAll,
    subscribe,
    [STORE]: store,
  });
}
