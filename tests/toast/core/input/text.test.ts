import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, fail, setup, takeErrors, takeWarnings } from '../harness';

const circular = { name: 'loop' };
circular.self = circular;

function titleOf(value) {
  const { toast, get } = setup();
  return get(toast.error(value)).title;
}

test.each([
  ['an Error', new Error('No network'), 'No network'],
  ['an object with a message', { message: 'Denied', code: 403 }, 'Denied'],
  ['a plain object', { code: 500 }, '{"code":500}'],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  ['a circular object', circular, '{"name":"loop","self":"…"}'],
  ['nested odd values', { e: new Error('x'), n: 1n, s: new Set([1]) }, '{"e":"x","n":"1","s":[1]}'],
  ['an object that describes itself', new URL('https://example.com/'), 'https://example.com/'],
  ['a list of strings', ['Too short', 'No digit'], 'Too short, No digit'],
  ['zero', 0, '0'],
  ['a symbol', Symbol('odd'), 'Symbol(odd)'],
  ['markup', '<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
])('%s becomes readable text', (_, value, text) => {
  expect(titleOf(value)).toBe(text);
});

test.each([[undefined], [null], [false], [''], [' \n'], [new Error('')]])(
  "an empty title (%j) becomes the type's label",
  (value) => expect(titleOf(value)).toBe('Error'),
);

test("the label is in the Toaster's language, even for a toast fired before it", () => {
  const app = setup();
  app.toast.success();
  expect(app.shown()).toEqual(['Success']);
  app.toaster.configure({ labels: { success: 'Erfolg' } });
  expect(app.shown()).toEqual(['Erfolg']);
});

test('React nodes pass through untouched', () => {
  for (const node of [element('a'), ['a', element('b')]]) expect(titleOf(node)).toBe(node);
});

test('text is cut past 1,000 characters, never inside an emoji, and only once', () => {
  const long = 'x'.repeat(1000);
  expect(titleOf(long)).toBe(long);
  expect(titleOf(`${long}y`)).toBe(`${long}…`);
  expect(titleOf(`${long.slice(1)}😀`)).toBe(`${long.slice(1)}…`);
  expect(titleOf(`${long}…`)).toBe(`${long}…`);
});

test('a value that throws when it is read still gives a toast', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const value of [proxy, Object.defineProperty({}, 'message', { get: fail })]) {
    expect(titleOf(value)).toBe('Error');
    const { toast, get } = setup();
    const id = toast('a', value);
    expect(get(id).title).toBe('a');
    expect(() => [toast.update(id, value), toast.promise(value, value, value)]).not.toThrow();
  }
  takeErrors();
});

test('no call throws or logs an error, whatever it is given', async () => {
  const anything = fc.anything({
    key: fc.constantFrom(
      'id',
      'title',
      'type',
      'duration',
      'action',
      'label',
      'styles',
      'loading',
      'message',
      'toString',
      'then',
      '__proto__',
    ),
    maxDepth: 2,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  await fc.assert(
    fc.property(anything, anything, anything, (first, second, third) => {
      const app = setup();
      app.toast.update(app.toast(first, second), third);
      for (const call of Object.values(app.toast)) call(first, second, third);
      app.wait(10_000);
      expect(takeErrors()).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  );
  takeWarnings();
});

test('a function is kept, to be called when the toast is drawn', () => {
  const { toast, get } = setup();
  expect(get(toast(fail, fail))).toMatchObject({ title: fail, description: fail });
  expect(get(toast('a', { description: fail })).description).toBe(fail);
});
