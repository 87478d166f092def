import { readOptions } from './input/options';
import { isContent } from './input/text';
import { followPromise, type PromiseMessages } from './promise';
import { attempt } from './report';
import { add, dismiss, findOpen, update } from './state/calls';
import { systemClock, type Clock } from './state/clock';
import type { ToastRecord } from './state/record';
import { createStore, type Store } from './state/store';
import { createSummaryReader, type ToastSummary } from './state/summaries';
import type {
  CustomToastContent,
  ToastId,
  ToastOptions,
  ToastPatch,
  ToastText,
  ToastType,
} from './types';

type Details<Style> = ToastText | ToastOptions<Style>;

export interface ToastApi<Style = unknown> {
  /** Shows a plain toast and returns its id. */
  (title?: ToastText, descriptionOrOptions?: Details<Style>): ToastId;
  /** Shows a success toast and returns its id. */
  success(title?: ToastText, descriptionOrOptions?: Details<Style>): ToastId;
  /** Shows an error toast, from whatever was thrown, and returns its id. */
  error(error?: unknown, descriptionOrOptions?: Details<Style>): ToastId;
  /** Shows a warning toast and returns its id. */
  warning(title?: ToastText, descriptionOrOptions?: Details<Style>): ToastId;
  /** Shows an info toast and returns its id. */
  info(title?: ToastText, descriptionOrOptions?: Details<Style>): ToastId;
  /** Shows a spinner that stays until it is replaced or dismissed, and returns its id. */
  loading(title?: ToastText, descriptionOrOptions?: Details<Style>): ToastId;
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
  /** Closes one toast or, without an id, all of them. */
  dismiss(id?: ToastId): void;
  /** Closes every toast, waiting ones too. */
  dismissAll(): void;
  /** Whether a toast is shown or waiting. */
  isActive(id: ToastId): boolean;
  /** The open toasts, shown or waiting, newest first. It is the same list until it changes. */
  getAll(): readonly ToastSummary[];
  /** Calls back with that list after each change to it, until the returned function is called. */
  subscribe(listener: (toasts: readonly ToastSummary[]) => void): () => void;
}

/** Copies of the package read each other's `Store`, so raise this after a release if that changes. */
export const SHAPE = 2;
const STORE = Symbol.for(`react-native-melba.store.${SHAPE}`);

export function storeOf(toast: unknown): Store | undefined {
  return (toast as { [STORE]?: Store } | undefined)?.[STORE];
}

export function createToastApi(clock: Clock = systemClock): ToastApi {
  const store = createStore(clock);
  const getAll = createSummaryReader(store);
  let callCount = 0;

  function fire(input: object): ToastRecord {
    const request = readOptions(input);
    // Within one change, so that a toast which a callback fires is recorded after this one.
    return store.change(() => {
      const record = add(store, request, `melba-${++callCount}`);
      store.onFire?.(request, record.toast);
      return record;
    });
  }

  /** If the details cannot even be read, the toast is shown without them. */
  function fireWith(fixed: object, details: unknown): ToastId {
    const read = () => (isContent(details) ? { description: details } : { ...(details as object) });
    const record = attempt(() => fire({ ...read(), ...fixed })) ?? attempt(() => fire(fixed));
    return record?.id ?? '';
  }

  const subscribe: ToastApi['subscribe'] = (listener) => {
    let told = getAll();
    return store.subscribe(() => told !== getAll() && listener((told = getAll())));
  };

  const ofType = (type: ToastType) => (title: unknown, details?: unknown) =>
    fireWith({ type, title }, details);
  const dismissAll = () => dismiss(store, () => true);
  const close = (target: ToastRecord) => dismiss(store, (record) => record === target);

  return Object.assign((title: unknown, details?: unknown) => fireWith({ title }, details), {
    success: ofType('success'),
    error: ofType('error'),
    warning: ofType('warning'),
    info: ofType('info'),
    loading: ofType('loading'),
    custom: (content: unknown, options?: object) => fireWith({ content: content ?? null }, options),
    promise: <Value>(source: unknown, messages: object, options?: object) =>
      followPromise({ fire, close }, source, messages, options) as Promise<Value>,
    update: (id: ToastId, patch: object) => attempt(() => update(store, id, patch)) ?? false,
    dismiss: (id?: ToastId) =>
      id === undefined ? dismissAll() : dismiss(store, (record) => record.id === id),
    dismissAll,
    isActive: (id: ToastId) => findOpen(store.state, id) !== undefined,
    getAll,
    subscribe,
    [STORE]: store,
  });
}
