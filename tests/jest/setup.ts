import { afterEach, beforeEach, expect, jest } from '@jest/globals';
import { cleanup } from '@testing-library/react-native';
import { logged } from './logs';

beforeEach(() => {
  // React schedules its own work with these, and Testing Library waits for it.
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  for (const level of ['warn', 'error'] as const) {
    jest.spyOn(console, level).mockImplementation((...parts) => void logged.push(parts.join(' ')));
  }
});

afterEach(async () => {
  await cleanup();
  // Loaded late, so that a test file can first decide which peers exist.
  jest.requireActual<typeof import('react-native-melba')>('react-native-melba').toast.dismissAll();
  jest.clearAllTimers();
  jest.clearAllMocks();
  jest.restoreAllMocks();
  expect(logged.splice(0)).toEqual([]);
});
