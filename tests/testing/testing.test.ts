import { afterEach, expect, test, vi } from 'vitest';
import { markDrawn, mount } from '../../src/toast/core/state/hosts';
import { readSettings } from '../../src/toast/core/input/settings';
import { sharedToast as toast } from '../../src/toast/core/sharedToast';
import { createToastApi, storeOf } from '../../src/toast/core/createToast';
import { recordToasts, resetToasts } from '../../src/testing/testHelpers';

afterEach(() => {
  resetToasts();
  vi.useRealTimers();
});

test('every call is recorded with its options, with no Toaster', async () => {
  toast('Before');
  const toasts = recordToasts();
  const action = { label: 'Undo' };
  toast.success('Saved', { description: 'All of it', action });
  toast.error(new Error('No network'));
  toast.error('No network');
  await toast.promise(Promise.resolve(), { loading: 'Sending', success: 'Sent' });

  expect(toasts).toMatchObject([
    { type: 'success', title: 'Saved', description: 'All of it', action },
    { type: 'error', title: 'No network' },
    { type: 'error', title: 'No network', id: toasts[1].id },
    { type: 'loading', title: 'Sending' },
    { type: 'success', title: 'Sent' },
  ]);
});

test('a reset leaves no toast or timer, runs no callback, and empties a recording', () => {
  vi.useFakeTimers();
  const own = createToastApi();
  const toasts = recordToasts(own);
  const onClose = vi.fn();
  mount(storeOf(own), { rank: 1 }, readSettings({ max: 1, overflow: 'queue' }));
  const ids = [own('Shown', { onClose }), own('Waiting', { onClose })];
  markDrawn(storeOf(own), storeOf(own).getSnapshot().view.rows);
  expect(vi.getTimerCount()).toBe(1);

  resetToasts(own);
  expect([ids.map(own.isActive), vi.getTimerCount(), toasts]).toEqual([[false, false], 0, []]);
  expect(onClose).not.toHaveBeenCalled();
  own('Next');
  expect(toasts).toHaveLength(1);
});

test('a promise from before a reset stays quiet when it resolves', async () => {
  const pending = toast.promise(Promise.resolve(), { loading: 'Sending', success: 'Sent' });
  resetToasts();
  const toasts = recordToasts();
  await pending;
  expect(toasts).toEqual([]);
});

test('it can be handed to a hook as it is', () => {
  const id = toast('Saved');
  expect(resetToasts).toHaveLength(0);
  resetToasts({ task: {} });
  expect(toast.isActive(id)).toBe(false);
});
