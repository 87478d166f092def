import { afterEach, expect, vi } from 'vitest';
import { ALWAYS, WITH_PEERS } from './bundle/packages.mjs';
import { findProblems } from './user/inspection.mjs';
import { startedPhone } from './user/session.mjs';

// In a test, `import { toast } from 'react-native-melba'` reads the running phone's own module.
for (const name of [...ALWAYS, ...WITH_PEERS]) {
  const get = (_, key) =>
    key === 'then' || typeof key === 'symbol'
      ? undefined
      : startedPhone().runtime.global.app.require(name)[key];
  vi.doMock(name, () => new Proxy({}, { get, has: () => true }));
}

afterEach(async () => expect(await findProblems()).toEqual([]));
