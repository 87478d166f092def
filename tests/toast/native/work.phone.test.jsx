// What a phone is asked to do. The counts repeat exactly; docs/performance.md has the figures.
import { toast, Toaster } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import { countCards, hasPeers, isBefore, isIos, phone, render, wait } from '#phone';

function countWork(toasts) {
  render(<Toaster />);
  const before = { ...phone().counts };
  for (let number = 1; number <= toasts; number++) {
    toast.success(`Saved ${number}`, 'Your profile is up to date');
    wait(100);
  }
  expect(countCards()).toBeGreaterThan(0);
  wait(5000);
  expect(countCards()).toBe(0);
  return Object.fromEntries(
    Object.entries(phone().counts).map(([name, count]) => [name, count - before[name]]),
  );
}

describe.runIf(isIos && !hasPeers && !isBefore('0.89'))('from call to gone', () => {
  test('one toast makes at most 12 views, 12 animated nodes and 55 calls', () => {
    const { views, nodes, animatedCalls } = countWork(1);
    expect(views).toBeLessThanOrEqual(12);
    expect(nodes).toBeLessThanOrEqual(12);
    expect(animatedCalls).toBeLessThanOrEqual(55);
  });

  test('20 toasts 100 ms apart make at most 1,200 calls', () => {
    expect(countWork(20).animatedCalls).toBeLessThanOrEqual(1200);
  });
});
