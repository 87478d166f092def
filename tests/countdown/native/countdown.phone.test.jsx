import { CountdownButton, useCountdown } from 'react-native-melba/countdown';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  idleLeftovers,
  nameOf,
  pending,
  phone,
  promisesSettle,
  render,
  renderHook,
  takeLogs,
  tap,
  textOf,
  texts,
  viewWithId,
  wait,
} from '#phone';

describe('useCountdown', () => {
  function started(...args) {
    const result = renderHook(() => useCountdown(...args));
    result().start();
    expect(result().running).toBe(true);
    return result;
  }

  function moveClockBy(ms) {
    phone().clock.startDate += ms;
  }

  test('counts 60 seconds down to nothing, and leaves no timer', () => {
    const result = started();
    expect(result()).toMatchObject({ remaining: 60, running: true });
    wait(59_000);
    expect(result().remaining).toBe(1);
    wait(1000);
    expect(result()).toMatchObject({ remaining: 0, running: false });
    expect(idleLeftovers()).toEqual([]);
  });

  test('is right after the timers stood still in the background', () => {
    const result = started(60);
    moveClockBy(44_000);
    wait(1000);
    expect(result().remaining).toBe(15);
  });

  test('does not grow when the clock is set back', () => {
    const result = started(10);
    moveClockBy(-3_600_000);
    wait(11_000);
    expect(result().running).toBe(false);
  });

  test.each([
    [{ id: 'code' }, 20],
    [{}, 0],
  ])('with %j has %i s left on coming back', (options, remaining) => {
    started(30, options);
    render(null);
    wait(10_000);
    const result = renderHook(() => useCountdown(30, options));
    expect(result().remaining).toBe(remaining);
    result().reset();
    expect(result().running).toBe(false);
  });

  test('takes 60 for a length that is no number, with a warning', () => {
    const result = started(NaN);
    expect(result().remaining).toBe(60);
    expect(takeLogs()).toEqual([expect.stringContaining('"seconds"')]);
  });
});

describe('CountdownButton', () => {
  const onlyButton = () => viewWithId('app').children[0];
  const isDisabled = () => button(nameOf(onlyButton())).props.accessibilityState.disabled;

  test('is disabled while sending and counting, and then offers to resend', () => {
    const { promise, resolve } = pending();
    const onEnd = vi.fn();
    render(<CountdownButton seconds={5} onPress={() => promise} onEnd={onEnd} />);
    tap('Send code');
    expect(texts()).toEqual(['Sending…']);
    expect(isDisabled()).toBe(true);
    resolve();
    wait(2000);
    expect(textOf(onlyButton())).toBe('Resend in 3s');
    expect(isDisabled()).toBe(true);
    expect(onEnd).not.toHaveBeenCalled();
    wait(3000);
    expect(textOf(onlyButton())).toBe('Resend code');
    expect(isDisabled()).toBe(false);
    expect(onEnd).toHaveBeenCalledTimes(1);
  });

  test('with an id, is still sending when its screen comes back', () => {
    const element = <CountdownButton id="slow" onPress={() => pending().promise} />;
    render(element);
    tap('Send code');
    render(null);
    render(element);
    expect(isDisabled()).toBe(true);
  });

  test.each([
    ['returns false', () => false],
    ['resolves to false', async () => false],
    ['rejects', () => Promise.reject(new Error('Offline'))],
    ['throws', () => JSON.parse('{')],
  ])('does not start when onPress %s', async (_, onPress) => {
    render(<CountdownButton onPress={onPress} />);
    tap('Send code');
    await promisesSettle();
    expect(textOf(onlyButton())).toBe('Send code');
    expect(isDisabled()).toBe(false);
  });

  test('keeps one name for a screen reader while the seconds pass', () => {
    const labels = { send: 'Senden', counting: 'Noch {seconds}', waiting: 'Bitte warten' };
    render(<CountdownButton labels={labels} onPress={() => {}} />);
    tap('Senden');
    for (const text of ['Noch 59', 'Noch 58']) {
      wait(1000);
      expect(textOf(button('Bitte warten'))).toBe(text);
    }
  });
});
