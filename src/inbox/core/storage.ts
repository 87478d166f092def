import { isString } from '../../toast/core/input/checks';
import { warnOnce } from '../../toast/core/report';
import { parse, VERSION, type Parsed } from './format';
import type { InboxStorage } from './types';

export interface Stored extends Parsed {
  text: string;
  /** Replaces the text that was read. */
  write(text: string): Promise<void>;
}

export function defaultStorage(): InboxStorage {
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
  const memory = new Map<string, string>();
  return { getItem: (key) => memory.get(key), setItem: (key, text) => memory.set(key, text) };
}

/** Returns a function that reads the inbox, and sees to it that a write destroys nothing. */
export function createReader(
  storage: InboxStorage,
  key: string,
  report: (error: Error) => void,
): () => Promise<Stored> {
  let ownKey = key;

  async function readText(name: string): Promise<string> {
    const value: unknown = (await storage.getItem(name)) ?? '';
    if (isString(value)) return value;
    throw new TypeError(`The inbox's storage gave ${typeof value} for "${name}", and not text.`);
  }

  async function putAside(text: string): Promise<void> {
    for (let copy = 1; ; copy++) {
      const name = `${key}.damaged${copy > 1 ? `.${copy}` : ''}`;
      const earlier = await readText(name);
      if (earlier === text) return;
      if (earlier) continue;
      await storage.setItem(name, text);
      return report(new Error(`The stored inbox was damaged. It is now under "${name}".`));
    }
  }

  return async function read(): Promise<Stored> {
    const text = await readText(ownKey);
    const parsed = parse(text);
    if (parsed.problem === 'newer' && ownKey === key) {
      ownKey = `${key}.v${VERSION}`;
      report(
        new Error(
          `"${key}" is from a newer version and is left alone. This inbox uses "${ownKey}".`,
        ),
      );
      return read();
    }
    return {
      ...parsed,
      text,
      async write(next) {
        if (parsed.problem) await putAside(text);
        await storage.setItem(ownKey, next);
      },
    };
  };
}
