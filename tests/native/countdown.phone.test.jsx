import { describe, expect, jest, test } from '@jest/globals';
import { render, renderHook, screen } from '@testing-library/react-native';
import { CountdownButton, useCountdown } from 'react-native-melba/countdown';
import { tap } from './support/finger';
import { takeLogs } from './support/logs';
import { run, wait } from './support/phone';

describe('useCountdown', () => {
  async function started(...args) {
    const hook = await renderHook(() => useCountdown(...args));
    await run(() => hook.result.current.start());
    return hook;
  }

  test('counts 60 seconds down to nothing, and leaves no timer', async () => {
    const { result } = await started();
    expect(result.current).toMatchObject({ remaining: 60, running: true });
    await wait(59_000);
    expect(result.current.remaining).toBe(1);
    await wait(1000);
    expect(result.current).toMatchObject({ remaining: 0, running: false });
    expect(jest.getTimerCount()).toBe(0);
  });

  test('is right after the timers stood still in the background', async () => {
    const { result } = await started(60);
    jest.setSystemTime(Date.now() + 44_000);
    await wait(1000);
    expect(result.current.remaining).toBe(15);
  });

  test('does not grow when the clock is set back', async () => {
    const { result } = await started(10);
    jest.setSystemTime(Date.now() - 3_600_000);
    await wait(11_000);
    expect(result.current.running).toBe(false);
  });

  test.each([
    [{ id: 'code' }, 20],
    [{}, 0],
  ])('with %j has %i s left on coming back', async (options, remaining) => {
    await (await started(30, options)).unmount();
    await wait(10_000);
    const { result } = await renderHook(() => useCountdown(30, options));
    expect(result.current.remaining).toBe(remaining);
    await run(() => result.current.reset());
    expect(result.current.running).toBe(false);
  });

  test('takes 60 for a length that is no number, with a warning', async () => {
    expect((await started(NaN)).result.current.remaining).toBe(60);
    expect(takeLogs()).toEqual([expect.stringContaining('"seconds"')]);
  });
});

describe('CountdownButton', () => {
  const button = () => screen.getByRole('button');

  test('is disabled while sending and counting, and then offers to resend', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const onEnd = jest.fn();
    await render(<CountdownButton seconds={5} onPress={() => promise} onEnd={onEnd} />);
    await tap('Send code');
    expect(button()).toHaveTextContent('Sending…');
    expect(button()).toBeDisabled();
    await run(resolve);
    await wait(2000);
    expect(button()).toHaveTextContent('Resend in 3s');
    expect(button()).toBeDisabled();
    expect(onEnd).not.toHaveBeenCalled();
    await wait(3000);
    expect(button()).toHaveTextContent('Resend code');
    expect(button()).toBeEnabled();
    expect(onEnd).toHaveBeenCalledTimes(1);
  });

  test('with an id, is still sending when its screen comes back', async () => {
    const element = <CountdownButton id="slow" onPress={() => new Promise(() => {})} />;
    const { unmount } = await render(element);
    await tap('Send code');
    await unmount();
    await render(element);
    expect(button()).toBeDisabled();
  });

  test.each([
    ['returns false', () => false],
    ['resolves to false', async () => false],
    ['rejects', () => Promise.reject(new Error('Offline'))],
    ['throws', () => JSON.parse('{')],
  ])('does not start when onPress %s', async (_, onPress) => {
    await render(<CountdownButton onPress={onPress} />);
    await tap('Send code');
    expect(button()).toHaveTextContent('Send code');
    expect(button()).toBeEnabled();
  });

  test('keeps one name for a screen reader while the seconds pass', async () => {
    const labels = { send: 'Senden', counting: 'Noch {seconds}', waiting: 'Bitte warten' };
    await render(<CountdownButton labels={labels} onPress={() => {}} />);
    await tap('Senden');
    for (const text of ['Noch 59', 'Noch 58']) {
      await wait(1000);
      expect(screen.getByRole('button', { name: 'Bitte warten' })).toHaveTextContent(text);
    }
  });
});
