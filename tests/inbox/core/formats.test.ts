// What released versions stored, as they wrote it.
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { idsOf, start, withFakeTimers } from './start';
import { createStorage, KEY } from './storage';

withFakeTimers();

const UNSENT = readFileSync(new URL('samples/version-1-unsent.json', import.meta.url), 'utf8');

test('unsent changes that were stored as whole items become intents', async () => {
  const list = ['marked', 'removed', 'edited', 'untouched'].map((id, index) => ({
    id,
    title: id,
    read: false,
    createdAt: 1797840000000 - index * 1000,
  }));
  const store = vi.fn();
  const remote = { load: async () => list, store };
  const { titles, errors } = await start({ remote }, { storage: createStorage({ [KEY]: UNSENT }) });

  expect([titles(), errors]).toEqual([
    ['added*', 'sent', 'marked', 'edited here*', 'untouched*'],
    [],
  ]);
  const [[{ read, removed, written, changed }], ...later] = store.mock.calls;
  expect([read, removed, idsOf(written), later]).toEqual([
    ['marked', 'sent'],
    ['removed'],
    ['edited', 'added'],
    [],
  ]);
  expect(idsOf(changed)).toEqual(['marked', 'edited', 'added', 'sent']);
});
