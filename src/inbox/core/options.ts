import {
  isAmount,
  isAnything,
  isFunction,
  isObject,
  isString,
  keepValid,
} from '../../toast/core/input/checks';
import { attempt, warnOnce } from '../../toast/core/report';
import type { InboxOptions, InboxRemote, InboxStorage } from './types';

export interface Setup {
  storage: InboxStorage;
  key: string;
  limit: number;
  remote?: InboxRemote<unknown>;
  report(error: unknown): void;
  /** Set if `key` or `storage` is invalid. Nothing is then stored, since the default key could be another user's. */
  configError?: Error;
}

const CHECKS = {
  storage: isAnything,
  key: isAnything,
  remote: isAnything,
  limit: (value: unknown) => isAmount(value) && value >= 1,
  onError: isFunction,
};

const hasMethods = (value: unknown, ...names: string[]) =>
  names.every((name) => isFunction(Object(value)[name]));

function inMemory(): InboxStorage {
  const memory = new Map<string, string>();
  return { getItem: (key) => memory.get(key), setItem: (key, text) => memory.set(key, text) };
}

function defaultStorage(): InboxStorage {
  try {
    if (typeof localStorage.getItem === 'function') return localStorage;
  } catch {
    // There is none, or the browser forbids it.
  }
  if (process.env.NODE_ENV !== 'production' && typeof window !== 'undefined') {
    warnOnce(
      'The inbox has no storage, so it lasts until the app closes. Pass AsyncStorage as "storage".',
    );
  }
  return inMemory();
}

function findConfigError(storage: unknown, key: unknown): string | undefined {
  if (!hasMethods(storage, 'getItem', 'setItem')) return '"storage" needs getItem and setItem';
  if (isString(key) || Number.isFinite(key) || typeof key === 'bigint') return;
  return `"key" cannot be ${isObject(key) ? 'an object' : String(key)}`;
}

export function readSetup(options: InboxOptions<unknown> | undefined): Setup {
  const given = keepValid<InboxOptions<unknown>>(options, CHECKS, 'inbox option');
  const {
    key = 'melba.inbox',
    limit = 500,
    onError = (error) => console.error('[melba]', error),
  } = given;
  const storage = given.storage || defaultStorage();
  const report = (error: unknown) => void attempt(() => onError(error as Error));
  if (
    process.env.NODE_ENV !== 'production' &&
    isObject(options) &&
    'key' in options &&
    given.key === undefined
  ) {
    warnOnce('The inbox\'s "key" is undefined, so it uses the one that all users share.');
  }

  const remote = hasMethods(given.remote, 'load', 'store') ? given.remote : undefined;
  if (given.remote && !remote)
    report(new TypeError('The inbox\'s "remote" needs load and store, so it is ignored.'));

  const cause = findConfigError(storage, key);
  if (!cause) return { storage, key: String(key), limit, remote, report };
  const configError = new TypeError(`The inbox's ${cause}, so nothing is stored.`);
  return { storage: inMemory(), key: '', limit, report, configError };
}
