// Pinned toasts, `onToast` and the countdown, in combination with the rest of the library.
import { StrictMode } from 'react';
import { Modal, Text } from 'react-native';
import { Toast, toast, Toaster, ToastPortal, useToastHost } from 'react-native-melba';
import { CountdownButton } from 'react-native-melba/countdown';
import { IslandToaster } from 'react-native-melba/island';
import { expect, test } from 'vitest';
import {
  cardBox,
  DEVICES,
  expectToCloseIn,
  givenPhone,
  hasText,
  isInSight,
  moveWallClock,
  pending,
  phoneError,
  promisesSettle,
  render,
  setAppState,
  settle,
  show,
  showKeyboard,
  takeLogs,
  tap,
  texts,
  wait,
} from '#phone';

const overlap = (a, b) => Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);

test('the failure of a pinned upload is shown when the stack is full', async () => {
  const upload = pending();
  const heard = [];
  show(
    () => {
      toast.promise(upload.promise, {
        loading: { title: 'Uploading', pinned: true },
        error: 'Upload failed',
      });
      ['One', 'Two', 'Three'].forEach((title) => toast(title));
    },
    { onToast: ({ title }) => heard.push(title) },
  );
  upload.reject(phoneError('No network'));
  await promisesSettle();
  settle();
  expect(texts()).toContain('Upload failed');
  expect(heard).toContain('Upload failed');
});

test('the newest toast is never folded behind a pinned one, whatever the keyboard leaves', () => {
  givenPhone({ device: DEVICES.landscape });
  show(
    () => {
      toast.warning('Offline', { pinned: true });
      toast('Older', { duration: 0 });
      toast.error('Newest', { duration: 0 });
    },
    { position: 'top' },
  );
  const hiddenAt = [];
  for (let top = 220; top >= 110; top -= 5) {
    showKeyboard(top);
    settle();
    const [pinned, newest] = [cardBox('Offline'), cardBox('Newest')];
    if (overlap(pinned, newest) > 0 && newest.width < pinned.width) hiddenAt.push(top);
  }
  expect(hiddenAt).toEqual([]);
});

test('a pinned toast keeps its own offset as another comes', () => {
  show(() => toast.warning('Offline', { pinned: true, offset: 64 }));
  const before = cardBox('Offline').top;
  toast('Saved');
  settle();
  expect(cardBox('Offline').top).toBeCloseTo(before, 0);
});

test('a pinned <Toast> in StrictMode is told of once, through a modal and dismissAll', () => {
  const heard = [];
  const app = (hasModal, open = true) => (
    <StrictMode>
      <Toast open={open} type="warning" title="Offline" pinned />
      {hasModal && (
        <Modal visible>
          <ToastPortal />
        </Modal>
      )}
      <Toaster onToast={({ title }) => heard.push(title)} />
    </StrictMode>
  );
  render(app(false));
  settle();
  render(app(true));
  settle();
  toast.dismissAll();
  toast('In the modal');
  wait(70_000);
  expect(isInSight('Offline')).toBe(true);
  render(app(false));
  settle();
  expect(isInSight('Offline')).toBe(true);
  expect(heard).toEqual(['Offline', 'In the modal']);
  render(app(false, false));
  settle();
  expect(hasText('Offline')).toBe(false);
});

test('onToast runs for a Retry that fails again at once', async () => {
  const heard = [];
  function save() {
    toast.promise(
      () => {
        throw phoneError('No network');
      },
      { loading: 'Saving', error: { title: 'Failed', action: { label: 'Retry', onPress: save } } },
      { id: 'save' },
    );
  }
  show(save, { onToast: ({ type }) => heard.push(type) });
  await promisesSettle();
  settle();
  heard.length = 0;
  tap('Retry');
  await promisesSettle();
  settle();
  expect(hasText('Failed')).toBe(true);
  expect(heard.filter((type) => type === 'error')).toEqual(['error']);
});

test('onToast runs for the repeat of a toast that has a button and an id', () => {
  const heard = [];
  const fail = () => toast.error('Failed', { id: 'q', action: { label: 'Retry', onPress() {} } });
  show(fail, { onToast: ({ type }) => heard.push(type) });
  fail();
  settle();
  expect(heard).toEqual(['error', 'error']);
});

test('a headless host with a queue shows a pinned toast at once, and tells of the others in turn', () => {
  const heard = [];
  function Banner() {
    const host = useToastHost({
      max: 1,
      overflow: 'queue',
      maxQueue: 1,
      onToast({ title }) {
        heard.push(title);
        if (title === 'One') throw phoneError('No haptics');
      },
    });
    return host.toasts
      .filter((item) => !item.isExiting)
      .map((item) => <Text key={item.rowId}>{item.title}</Text>);
  }
  render(<Banner />);
  toast('One');
  toast('Two');
  toast('Offline', { pinned: true });
  settle();
  expect(texts().sort()).toEqual(['Offline', 'One']);
  wait(9000);
  expect(texts()).toEqual(['Offline']);
  expect(heard).toEqual(['One', 'Offline', 'Two']);
  expect(takeLogs()).toHaveLength(1);
});

test('in the island, a pinned toast that comes second never lies over the queue', () => {
  render(<IslandToaster />);
  toast('One');
  toast('Two', 'A second line');
  settle();
  toast.warning('Offline', { id: 'net', pinned: true, description: 'Changes are kept' });
  settle();
  expect(overlap(cardBox('One'), cardBox('Offline'))).toBeLessThanOrEqual(0);
  wait(3200);
  expect(overlap(cardBox('Two'), cardBox('Offline'))).toBeLessThanOrEqual(0);
  toast.error('Alert', { urgent: true });
  settle();
  expect(overlap(cardBox('Alert'), cardBox('Offline'))).toBeLessThanOrEqual(0);
  toast.dismissAll();
  settle();
  toast.success('Online', { id: 'net' });
  expectToCloseIn(4000, 'net', { late: 50 });
});

test('each wrong value gets its default and one warning', () => {
  const app = () => (
    <>
      <CountdownButton onPress={() => {}} />
      <Toast open id="a" title="Offline" pinned="true" />
      <IslandToaster backdrop="black" onToast="vibrate" colors={{ action: true }} />
    </>
  );
  render(app());
  settle();
  render(app());
  wait(4000);
  expect(toast.isActive('a')).toBe(false);
  const logs = takeLogs().map((log) => JSON.stringify(log));
  const counts = ['pinned', 'backdrop', 'onToast', 'action'].map(
    (name) => logs.filter((log) => log.includes(`\\"${name}\\"`)).length,
  );
  expect(counts, logs.join('\n')).toEqual([1, 1, 1, 1]);
});

test('a countdown in StrictMode whose id changes while it sends ends once, though the clock goes back', async () => {
  const request = pending();
  let ends = 0;
  const app = (id) => (
    <StrictMode>
      <CountdownButton id={id} seconds={30} onPress={() => request.promise} onEnd={() => ends++} />
    </StrictMode>
  );
  render(app('sms'));
  tap('Send code');
  render(app('email'));
  request.resolve({ ok: true });
  await promisesSettle();
  expect(texts()).toEqual(['Send code']);
  render(app('sms'));
  wait(10_000);
  setAppState('background');
  moveWallClock(-3_600_000);
  setAppState('active');
  wait(19_000);
  expect(ends).toBe(0);
  wait(1100);
  expect([texts(), ends]).toEqual([['Resend code'], 1]);
});
