import { expect, test } from 'vitest';
import { fail, fire, setup, takeErrors, takeWarnings, undo } from '../harness';

function listen(props) {
  const told = [];
  const onToast = ({ type, title, count }) => told.push(`${type} ${title} ${count}`);
  const app = setup({ ...props, onToast });
  const after = (act) => {
    act();
    app.commit();
    return told.splice(0);
  };
  return { app, after };
}

test('it runs for a new toast, a repeat and a new type', () => {
  const { app, after } = listen();
  expect(after(() => app.toast.error('Failed'))).toEqual(['error Failed 1']);
  expect(after(() => app.toast.error('Failed'))).toEqual(['error Failed 2']);
  expect(after(() => app.toast.loading('Sending', { id: 1 }))).toEqual(['loading Sending 1']);
  expect(after(() => app.toast.update(1, { type: 'success' }))).toEqual(['success Sending 1']);
  expect(after(() => app.toast.error('Lost', { id: 1 }))).toEqual(['error Lost 1']);
});

test('it does not run for progress, text, a move or a close', () => {
  const { app, after } = listen();
  after(() => app.toast.loading('0%', { id: 1, progress: 0 }));
  for (const change of [
    () => app.toast.update(1, { progress: 0.5, title: '50%' }),
    () => app.toast.loading('70%', { id: 1, progress: 0.7 }),
    () => app.toast.update(1, { position: 'bottom' }),
    () => app.mountPortal(),
    () => app.toast.dismiss(1),
  ]) {
    expect(after(change)).toEqual([]);
  }
});

test("it runs for a promise's outcome", async () => {
  const { app, after } = listen();
  const request = Promise.resolve({ ok: false, status: 500 });
  after(() => app.toast.promise(request, { loading: 'Saving', success: 'Saved', error: 'No' }));
  await request;
  expect(after(() => {})).toEqual(['error No 1']);
});

test('it runs when a waiting toast appears, but not when one comes back or is never shown', () => {
  const { app, after } = listen({ max: 1, overflow: 'queue' });
  expect(after(() => fire(app, 'ABC', { action: undo }))).toEqual(['default A 1']);
  expect(after(() => fire(app, 'U', { urgent: true }))).toEqual(['default U 1']);
  expect(after(() => ['C', 'U'].forEach((id) => app.toast.dismiss(id)))).toEqual([]);
  expect(after(() => app.toast.dismiss('A'))).toEqual(['default B 1']);
});

test("the latest function runs, beside the toast's own onShow", () => {
  const ran = [];
  const app = setup({ onToast: () => ran.push('old') });
  app.toaster.configure({ onToast: () => ran.push('new') });
  app.toast('Hello', { onShow: () => ran.push('own') });
  app.commit();
  expect(ran).toEqual(['own', 'new']);
});

test('one that throws, or is no function, costs no toast', () => {
  for (const onToast of [fail, 'vibrate']) {
    const app = setup({ onToast });
    fire(app, 'A');
    app.commit();
    expect(app.shown()).toEqual(['A']);
  }
  expect(takeErrors()).toHaveLength(1);
  expect(takeWarnings()).toEqual([expect.stringContaining('"onToast" cannot be')]);
});
