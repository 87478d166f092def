import { afterEach, beforeEach, vi } from 'vitest';
import { createStorage, open } from './storage';

export const MINUTE = 60_000;

export const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

export function withFakeTimers() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

/** Opens an inbox on a service, and waits for whatever needs no time. */
export async function start(server, { storage = createStorage(), ...options } = {}) {
  const opened = open(storage, { remote: server.remote, ...options });
  await pass();
  const ids = () => opened.inbox.getState().items.map(({ id }) => id);
  const item = (id) => opened.inbox.getState().items.find((each) => each.id === id);
  return { ...opened, server, ids, item, state: opened.inbox.getState };
}

export const idsOf = (items) => items.map(({ id }) => id);

export function failing(name, error = new Error('No network')) {
  return (called) => {
    if (called === name) throw error;
  };
}
