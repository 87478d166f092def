import { beforeEach, expect, test, vi } from 'vitest';
import { forgetWarnings } from '../../../../src/toast/core/report';
import { element, setup, takeWarnings, undo } from '../harness';

const done = Promise.resolve();
const noop = () => {};

const option = (options) => (app) => app.toast('a', options);
const prop = (props) => (app) => app.toaster.configure(props);
const messages = (given) => (app) => app.toast.promise(done, { loading: 'a', ...given });

/** The name in the warning, part of its advice, and the mistake. */
const MISTAKES = [
  ['"unstyled"', 'toast.custom', option({ unstyled: false })],
  ['"onDismiss"', 'onClose', option({ onDismiss: null })],
  ['"testId"', 'testID', option({ testId: 'a' })],
  ['"durration"', 'duration', option({ durration: 1 })],
  ['"position"', "'top'", option({ position: 'top-center' })],
  ['"action"', '{ label, onPress }', option({ action: element('Undo') })],
  ['"progress"', '0.4', (app) => [40, 50].map((progress) => app.toast('a', { progress }))],
  ['"progress"', '0 to 1', option({ progress: -1 })],
  ['"actionButton"', 'Write "action"', option({ classNames: { actionButton: 'a' } })],
  ['"closeButton"', 'Write "close"', option({ styles: { closeButton: {} } })],
  ['"title"', 'a string', option({ classNames: { title: { color: 'red' } } })],
  ['"onClick"', 'onPress', option({ cancel: { ...undo, onClick: noop } })],
  ['"style"', 'styles', option({ action: { ...undo, style: {} } })],
  ['"title"', 'first argument', option({ title: 'b' })],
  ['"type"', 'toast.error', (app) => app.toast.success('a', { type: 'error' })],
  ['"duration"', 'description', option({ message: 'b', duration: 1 })],
  ['"action"', 'second argument', (app) => app.toast({ message: 'a', action: undo })],
  ['third argument', 'description', (app) => app.toast.error('a', 'b', { duration: 1 })],
  ['"id"', 'third argument', messages({ id: 'a' })],
  ['"description"', 'third argument', messages({ description: 'b' })],
  ['"finally"', '.finally(', messages({ finally: noop })],
  ['"pending"', 'loading', messages({ pending: 'a' })],
  ['"className"', 'classNames', messages({ success: { message: 'b', className: 'c' } })],
  ['"id"', 'third argument', messages({ success: { title: 'b', id: 'c' } })],
  ['"title"', 'description', messages({ success: { title: 'b', message: 'c' } })],
  ['"messages"', '{ loading, success, error }', (app) => app.toast.promise(done, 'Saving')],
  ['toast.dismiss', '{ id }', (app) => app.toast.dismiss(done)],
  ['toast.dismiss', 'toast.dismiss()', (app) => app.toast.dismiss(null)],
  ['toast.isActive', '{ id }', (app) => app.toast.isActive(done)],
  ['toast.update', '{ id }', (app) => app.toast.update(done, { title: 'a' })],
  ['toast.update', '{ title }', (app) => app.toast.update(app.toast('a'), 'Saved')],
  ['"id"', 'new toast', (app) => app.toast.update(app.toast('a'), { id: 'b' })],
  ['"fullWindowOverlay"', 'Write "overlay"', prop({ fullWindowOverlay: false })],
  ['"richColors"', 'tinted', prop({ richColors: false })],
  ['"closeButton"', 'defaults', prop({ closeButton: true })],
  ['"swipe"', '[]', prop({ swipe: false })],
  ['"motion"', "'none'", prop({ motion: false })],
  ['"offset"', 'number', prop({ offset: '16px' })],
  ['"closeButtonAriaLabel"', 'labels', prop({ defaults: { closeButtonAriaLabel: 'a' } })],
  [
    '"cancelButton"',
    'cancel',
    prop({ defaults: { error: { classNames: { cancelButton: 'a' } } } }),
  ],
  ['"id"', 'each call', prop({ defaults: { id: 'a' } })],
  ['"title"', 'labels', prop({ defaults: { error: { title: 'a' } } })],
];

beforeEach(forgetWarnings);

async function makeTwice(mistake) {
  for (const app of [setup(), setup()]) mistake(app);
  await new Promise((resolve) => setTimeout(resolve));
}

test.each(MISTAKES)('one warning names %s, and advises %s', async (name, advice, mistake) => {
  await makeTwice(mistake);
  const warnings = takeWarnings();
  expect(warnings).toEqual([expect.stringContaining(name)]);
  expect(warnings[0]).toContain(advice);
});

test('production warns of none of them', async () => {
  vi.stubEnv('NODE_ENV', 'production');
  for (const [, , mistake] of MISTAKES) await makeTwice(mistake);
  expect(takeWarnings()).toEqual([]);
});

test('what is right, or not given, gets no warning', () => {
  const { toast } = setup();
  toast('a', { unknown: undefined, classNames: { title: false }, progress: 1 });
  toast.error({ message: 'Denied', id: 7, type: 'card', data: {} });
  toast.error('Failed', Object.assign(new Error('Slow'), { duration: 9000 }));
  toast.success('a', { type: 'success', title: 'a' });
  toast.update(toast('a', { id: 'a' }), { id: 'a' });
  toast.dismiss('closed long ago');
  toast.dismiss();
  expect(takeWarnings()).toEqual([]);
});
