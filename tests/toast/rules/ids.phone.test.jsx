// The latest call owns an id, and a failure is never shown as a success.
import { Toast, toast, Toaster } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import { pending, phone, render, takeLogs, wait } from '#phone';

const MESSAGES = { loading: 'Saving', success: 'Saved', error: 'Failed' };

function listed() {
  phone();
  return toast.getAll().map(({ type, title }) => `${type}: ${title}`);
}

function save(messages) {
  const request = pending();
  toast.promise(request.promise, { ...MESSAGES, ...messages }, { id: 'a' });
  return request;
}

describe('a response of 500', () => {
  const FAILED = { ok: false, status: 500 };

  test('is an error when the success function takes no parameter', () => {
    save({ success: () => 'Saved' }).resolve(FAILED);
    expect(listed()).toEqual(['error: Failed']);
  });

  test('is left to a function that takes it, with a warning', () => {
    save({ success: (_response) => 'Saved' }).resolve(FAILED);
    expect(listed()).toEqual(['success: Saved']);
    expect(takeLogs()).toEqual([expect.stringContaining('HTTP 500')]);
  });
});

describe('an older promise', () => {
  test.each(['resolve', 'reject'])('that ends by %s leaves a newer one loading', (end) => {
    const older = save();
    save({ loading: 'Again' });
    older[end]();
    expect(listed()).toEqual(['loading: Again']);
  });

  test("does not cover a newer one's failure", () => {
    const [older, newer] = [save(), save()];
    newer.reject();
    phone();
    older.resolve();
    expect(listed()).toEqual(['error: Failed']);
  });

  test('stays quiet after that failure has gone, and its own toast before it', () => {
    render(<Toaster defaults={{ loading: { duration: 100 } }} />);
    const older = save();
    wait(1000);
    save().reject();
    wait(5000);
    older.resolve();
    expect(listed()).toEqual([]);
  });

  test.each([
    ['a call', () => toast.error('Offline', { id: 'a' })],
    ['an update', () => toast.update('a', { type: 'error', title: 'Offline' })],
  ])('does not cover the error of %s', (_, fail) => {
    const older = save();
    fail();
    older.resolve();
    expect(listed()).toEqual(['error: Offline']);
  });

  test('with no message does not close a later toast', () => {
    const older = save({ success: undefined });
    toast('Later', { id: 'a' });
    older.resolve();
    expect(listed()).toEqual(['default: Later']);
  });
});

test('an update leaves a promise its toast', () => {
  const request = save();
  toast.update('a', { title: 'Halfway', progress: 0.5 });
  request.resolve();
  expect(listed()).toEqual(['success: Saved']);
});

test('a <Toast> neither patches nor closes a later call with its id', () => {
  render(<Toast open id="a" title="Offline" />);
  toast.error('Later', { id: 'a' });
  render(<Toast open id="a" title="Still offline" />);
  render(<Toast open={false} id="a" />);
  expect(listed()).toEqual(['error: Later']);
});
