import { CountdownButton, useCountdown } from 'react-native-melba/countdown';
import { describe, expect, test, vi } from 'vitest';
import {
  button,
  idleLeftovers,
  moveWallClock,
  nameOf,
  pending,
  phone,
  promisesSettle,
  render,
  renderHook,
  setAppState,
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

  test.each([3000, 3_600_000])('ends on time when the clock goes back %i ms', (ms) => {
    const result = started(10);
    wait(4000);
    moveClockBy(-ms);
    wait(5000);
    expect(result().remaining).toBe(1);
    wait(1000);
    expect(result().running).toBe(false);
  });

  test("goes on after the user sets the clock back in the phone's settings", () => {
    const result = started(10);
    wait(2000);
    setAppState('background');
    moveWallClock(-3_600_000);
    wait(3000);
    setAppState('active');
    expect(result().remaining).toBe(5);
    wait(5000);
    expect(result().running).toBe(false);
  });

  test.each([
    ['before', [-3_600_000, 40_000]],
    ['after', [40_000, -3_600_000]],
  ])('counts a sleep when the clock goes back %s it', (_, moves) => {
    const result = started(60);
    for (const ms of moves) {
      moveClockBy(ms);
      wait(1000);
    }
    expect(result().remaining).toBe(18);
  });

  test.each([
    ['in sight', () => wait(10_000)],
    ['with its screen gone', () => [render(null), wait(10_000)]],
    ['in a sleep', () => [moveClockBy(10_000), wait(1000)]],
  ])('stays ended when the clock goes back after it ended %s', (_, end) => {
    started(10, { id: 'code' });
    end();
    moveClockBy(-3_600_000);
    render(null);
    expect(renderHook(() => useCountdown(10, { id: 'code' }))().running).toBe(false);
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

  test.each([['b'], [undefined]])('starts afresh with no onEnd when its id becomes %s', (id) => {
    const onEnd = vi.fn();
    const show = (id) =>
      render(<CountdownButton {...{ id, onEnd }} seconds={5} onPress={() => {}} />);
    show('a');
    tap('Send code');
    wait(2000);
    show(id);
    expect(texts()).toEqual(['Send code']);
    show('a');
    expect(texts()).toEqual(['Resend in 3s']);
    expect(onEnd).not.toHaveBeenCalled();
    wait(3000);
    expect(onEnd).toHaveBeenCalledTimes(1);
    show(id);
    expect(texts()).toEqual(['Send code']);
  });

  test.each([
    ['resolves to a failed response', async () => ({ ok: false, status: 429 })],
    ['returns { ok: false }', () => ({ ok: false })],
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
