import { afterEach, beforeEach, expect, jest } from '@jest/globals';
import { cleanup } from '@testing-library/react-native';
import { resetDriver } from './driver';
import { resetTouches } from './finger';
import { logged } from './logs';
import { resetPhone } from './phone';

// The preset's views are classes with no native tag, which the real function warns about.
jest.mock('react-native/Libraries/ReactNative/RendererProxy', () => ({
  ...jest.requireActual<object>('react-native/Libraries/ReactNative/RendererProxy'),
  findNodeHandle: () => 1,
}));

beforeEach(() => {
  // React schedules its own work with these, and Testing Library waits for it.
  jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] });
  for (const level of ['warn', 'error'] as const) {
    jest.spyOn(console, level).mockImplementation((...parts) => void logged.push(parts.join(' ')));
  }
  resetDriver();
  resetPhone();
  resetTouches();
});

afterEach(async () => {
  await cleanup();
  // Loaded late, so that a test file can first decide which peers exist.
  jest.requireActual<typeof import('react-native-melba')>('react-native-melba').toast.dismissAll();
  jest.clearAllTimers();
  jest.clearAllMocks();
  expect(logged.splice(0)).toEqual([]);
});
