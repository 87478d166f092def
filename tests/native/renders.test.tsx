import { expect, jest, test } from '@jest/globals';
import { render } from '@testing-library/react-native';
import { Profiler } from 'react';
import {
  toast,
  ToastCard,
  Toaster,
  useToast,
  useToastHost,
  type ToasterProps,
} from 'react-native-melba';
import { driver } from './support/driver';
import { touch } from './support/finger';
import { settle } from './support/layout';
import { run, wait } from './support/phone';
import { countCards } from './support/show';

/** Shows toasts at rest, and counts the renders from then on. */
async function watch(fire: () => unknown, props?: ToasterProps) {
  const onRender = jest.fn();
  await render(
    <Profiler id="toaster" onRender={onRender}>
      <Toaster {...props} />
    </Profiler>,
  );
  await run(fire);
  await settle();
  return onRender.mockClear();
}

test('nothing renders while toasts sit, a spinner turns and a timer bar drains', async () => {
  const onRender = await watch(() => [
    toast.loading('Saving'),
    toast('Saved', { progress: 'timer' }),
  ]);
  await wait(3000);
  expect(driver.running.size).toBe(2);
  expect(onRender).not.toHaveBeenCalled();
});

test('nothing renders while a finger holds and drags a toast', async () => {
  const onRender = await watch(() => toast('Saved', { progress: 'timer' }));
  const finger = await touch('Saved');
  await wait(1000);
  await finger.move({ x: 80 });
  expect(driver.set).toContain(80);
  expect(onRender).not.toHaveBeenCalled();
});

test('an update renders its own row, and nothing of the app', async () => {
  const drawn: unknown[] = [];
  const onAppRender = jest.fn();
  function App() {
    onAppRender(useToast());
    return null;
  }
  await watch(() => ['a', 'b', 'c'].map((id) => toast(id, { id })), {
    children: <App />,
    renderToast(state) {
      drawn.push(state.id);
      return <ToastCard {...state} />;
    },
  });
  drawn.length = 0;
  await run(() => toast.update('b', { title: 'B' }));
  await settle();
  expect(drawn).toEqual(['b']);
  expect(onAppRender).toHaveBeenCalledTimes(1);
});

const flood = () => {
  for (let count = 0; count < 10_000; count++) toast(`Toast ${count}`);
};

test('10,000 toasts in one tick give one render and `max` rows', async () => {
  const onRender = await watch(() => {}, { max: 4 });
  await run(flood);
  expect(onRender).toHaveBeenCalledTimes(1);
  expect(countCards()).toBe(4);
});

test('10,000 toasts in one tick give one render of a headless host', async () => {
  const onRender = jest.fn();
  function Host() {
    onRender(useToastHost().toasts.length);
    return null;
  }
  await render(<Host />);
  onRender.mockClear();
  await run(flood);
  expect(onRender.mock.calls).toEqual([[3]]);
});

test('with no toasts there is no timer, no frame and no animation', async () => {
  await watch(() => {});
  expect(jest.getTimerCount()).toBe(0);
  await run(() => [toast.loading('Saving'), toast('Saved', { progress: 'timer' })]);
  await settle();
  await run(() => toast.dismiss());
  await wait(300);
  expect(countCards()).toBe(0);
  expect(jest.getTimerCount()).toBe(0);
  expect(driver.running.size).toBe(0);
});
