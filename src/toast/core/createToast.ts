// Builds the `toast` function and its methods around one store. The methods check their input and
// log errors instead of throwing, because a toast is often fired from the app's own error handling.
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

/**
 * The second argument of a call. `Caught` accepts the `unknown` of a `catch` clause. A plain
 * `unknown` here would accept everything, and so turn off the type check of options.
 */
type Details<Style, Caught> =
  ToastText | ToastOptions<Style> | (unknown extends Caught ? Caught : never);

export interface ToastApi<Style = unknown> {
  /**
   * Shows a plain toast and returns its id.
   *
   * @example
   * toast('Deleted', { action: { label: 'Undo', onPress: restore } });
   */
  <Caught = never>(title?: ToastText, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /**
   * Shows a success toast and returns its id.
   *
   * @example
   * toast.success('Saved', 'Your changes are live.');
   */
  success<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /**
   * Shows an error toast, from whatever was thrown, and returns its id.
   *
   * @example
   * save().catch((error) => toast.error('Could not save', error));
   */
  error<Caught = never>(error?: unknown, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /**
   * Shows a warning toast and returns its id.
   *
   * @example
   * toast.warning('Storage is almost full', { duration: 'long' });
   */
  warning<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /**
   * Shows an info toast and returns its id.
   *
   * @example
   * toast.info('A new version is ready', { position: 'bottom' });
   */
  info<Caught = never>(title?: ToastText, descriptionOrOptions?: Details<Style, Caught>): ToastId;
  /**
   * Shows a spinner that stays until it is replaced or dismissed, and returns its id.
   *
   * @example
   * const id = toast.loading('Uploading');
   * await upload();
   * toast.success('Uploaded', { id });
   */
  loading<Caught = never>(
    title?: ToastText,
    descriptionOrOptions?: Details<Style, Caught>,
  ): ToastId;
  /**
   * Shows your own content in place of the card, and returns its id.
   *
   * @example
   * toast.custom(({ dismiss }) => <Invite onClose={dismiss} />, { duration: Infinity });
   */
  custom(content: CustomToastContent, options?: ToastPatch<Style>): ToastId;
  /**
   * Shows a loading toast that turns into the promise's outcome, and returns that promise.
   *
   * @example
   * await toast.promise(save(), {
   *   loading: 'Saving',
   *   success: 'Saved',
   *   error: (error) => error.message,
   * });
   */
  promise<Value>(
    promise: PromiseLike<Value> | (() => PromiseLike<Value> | Value),
    messages: PromiseMessages<Value, Style>,
    options?: ToastOptions<Style>,
  ): Promise<Value>;
  /**
   * Changes the given options of an open toast, and returns whether it was open.
   *
   * @example
   * const id = toast.loading('Uploading', { progress: 0 });
   * toast.update(id, { progress: 0.4 });
   */
  update(id: ToastId, patch: ToastPatch<Style>): boolean;
  /**
   * Closes one toast or, without an id, all that are not pinned.
   *
   * @example
   * const id = toast.loading('Connecting');
   * toast.dismiss(id);
   */
  dismiss(id?: ToastId): void;
  /**
   * Closes every toast that is not pinned, waiting ones too.
   *
   * @example
   * toast.dismissAll();
   */
  dismissAll(): void;
  /**
   * Stops the time of every toast, also of those fired later, until `resume` is called.
   *
   * @example
   * <Sheet onOpen={() => toast.pause()} onClose={() => toast.resume()} />
   */
  pause(): void;
  /**
   * Lets time run again, however often `pause` was called.
   *
   * @example
   * toast.pause();
   * await showTour();
   * toast.resume();
   */
  resume(): void;
  /**
   * Whether a toast is shown or waiting.
   *
   * @example
   * if (!toast.isActive('offline')) toast.warning('You are offline', { id: 'offline' });
   */
  isActive(id: ToastId): boolean;
  /**
   * The open toasts, shown or waiting, newest first. It is the same list until it changes.
   *
   * @example
   * const errors = toast.getAll().filter(({ type }) => type === 'error');
   */
  getAll(): readonly ToastSummary[];
  /**
   * Calls back with that list after each change to it, until the returned function is called.
   *
   * @example
   * const unsubscribe = toast.subscribe((toasts) => console.log(toasts.length));
   */
  subscribe(listener: (toasts: readonly ToastSummary[]) => void): () => void;
}

/**
 * Copies of the package in one app share a store if this number is the same. Raise it when the
 * fields of a released `Store` change, or an older copy would misread them.
 */
export const STORE_VERSION = 3;
const STORE = Symbol.for(`react-native-melba.store.${STORE_VERSION}`);

export function storeOf(toast: unknown): Store | undefined {
  return (toast as { [STORE]?: Store } | undefined)?.[STORE];
}

export function createToastApi(clock: Clock = systemClock): ToastApi {
  const store = createStore(clock);
  const { state, change } = store;
  const getAll = () => store.getSnapshot().summaries;
  /** The pending promise that may still change each id. See promise.ts. */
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

  /** `fixed` wins over `details`. If reading `details` throws, the toast is shown without them. */
  function fireWith(fixed: object, details: unknown, extra?: unknown): ToastId {
    if (process.env.NODE_ENV !== 'production') attempt(() => warnAboutCall(fixed, details, extra));
    const read = () =>
      kindOf(details) === 'options' ? { ...(details as object) } : { description: details };
    const record = attempt(() => fire({ ...read(), ...fixed })) ?? attempt(() => fire(fixed));
    return record?.id ?? '';
  }

  const subscribe: ToastApi['subscribe'] = (listener) => {
    let lastReported = getAll();
    return store.watch(() => lastReported !== getAll() && listener((lastReported = getAll())));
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
      // Apps often ask with a ref that holds no id yet, so a missing id gets no warning.
      if (process.env.NODE_ENV !== 'production' && id != null) warnAboutId('isActive', id);
      return findOpen(state, id) !== undefined;
    },
    getAll,
    subscribe,
    [STORE]: store,
  });
}
