import { expect, inject, test } from 'vitest';
import { sizeOf } from '../../bench/size.mjs';

const { app } = inject('installed');

// Just above today's sizes, so that growth is a decision. docs/performance.md has the figures.
test.each([
  ['react-native-melba', 'ios', 24_900],
  ['react-native-melba', 'android', 24_900],
  ['react-native-melba/dom', 'web', 28_700],
  ['react-native-melba/dom/lazy', 'web', 8_500],
])('`toast` and `Toaster` from %s on %s stay within %i bytes', async (from, platform, budget) => {
  const { bytes } = await sizeOf({ names: 'toast, Toaster', from, platform, folder: app });
  expect(bytes).toBeLessThanOrEqual(budget);
});
