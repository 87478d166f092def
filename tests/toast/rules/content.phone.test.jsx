// Content is ordinary React, and a screen reader hears it without being flooded.
import { createContext, useContext, useEffect, useState } from 'react';
import { Text, View } from 'react-native';
import { Toast, toast, ToastCard, Toaster, useToastHost, useToasts } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import {
  givenPhone,
  isInSight,
  lineageOf,
  render,
  renderHook,
  settle,
  show,
  spoken,
  takeLogs,
  texts,
  viewWithId,
  wait,
} from '#phone';

const bold = (text) => <Text key={text}>{text}</Text>;

test.each([
  ['text and a number', () => ['You have ', 3, ' items'], 'You have 3 items'],
  ['pieces of text', () => ['Hello, ', 'Ada', '!'], 'Hello, Ada!'],
  ['what React leaves out', () => ['On', null, false, true, undefined, 'e'], 'One'],
  ['nested lists of elements', () => [[bold('One')], [[bold('Two')]]], 'OneTwo'],
  ['a Set', () => new Set(['One', bold('Two')]), 'OneTwo'],
])('a title of %s is drawn as React would draw it', (_, title, text) => {
  render(
    <Toaster>
      <Toast open type="error" title={title()} />
    </Toaster>,
  );
  expect(texts()).toEqual([text]);
});

test.each([
  ['a title', (view) => toast(view)],
  ['a description', (view) => toast('Saved', view)],
  ['the result of a function', (view) => toast(() => view)],
  ['part of a title', (view) => toast(<>Saved {view}</>)],
])('a View as %s is laid out as a view', (_, fire) => {
  show(() => fire(<View testID="mine" style={{ height: 40 }} />));
  expect(lineageOf(viewWithId('mine')).map(({ type }) => type)).not.toContain('RCTText');
  expect(viewWithId('mine').frame.height).toBeCloseTo(40, 0);
  expect(viewWithId('mine').frame.width).toBeGreaterThan(200);
});

describe.each([true, false])('with getFunctionLocation: %s', (hasFunctionLocation) => {
  const Words = createContext('Sent');

  test.each([
    ['no hooks', () => () => <Text>Sent</Text>],
    ['only a context', () => () => <Text>{useContext(Words)}</Text>],
    ['other hooks', () => () => <Text>{useState('Sent')[0]}</Text>],
  ])('an effect is cleaned up when a function with %s takes over', (name, create) => {
    givenPhone({ hasFunctionLocation });
    const cleanUp = vi.fn();
    show(() => toast.custom(() => useEffect(() => cleanUp, []) ?? bold('Sending'), { id: 'a' }));
    toast.custom(create(), { id: 'a' });
    expect([texts(), cleanUp.mock.calls.length]).toEqual([['Sent'], 1]);
    // Where only React can tell two functions with hooks apart, it says so.
    expect(takeLogs().length > 0).toBe(!hasFunctionLocation && name !== 'no hooks');
  });
});

test('content keeps its state as the toast gains classes, buttons and another type', () => {
  let mounts = 0;
  const Counter = () => useState(() => `Mount ${++mounts}`)[0];
  show(() => toast.loading(<Counter />, { id: 'a' }));
  toast.update('a', { classNames: { title: 'bold' }, action: { label: 'Undo' } });
  settle();
  toast.success(<Counter />, { id: 'a', variant: 'pill' });
  expect(texts()).toEqual(['Mount 1']);
});

test('getAll and useToasts follow a title whose props change', () => {
  const Price = ({ n }) => `$${n}`;
  const listed = renderHook(useToasts);
  toast(<Price n={1} />, { id: 'a' });
  listed();
  toast.update('a', { title: <Price n={2} /> });
  expect([toast.getAll(), listed()].map(([{ title }]) => title.props.n)).toEqual([2, 2]);
});

test('a host that renders a <Toast> with inline props settles, and follows its state', () => {
  const onRender = vi.fn();
  function Host({ name }) {
    const { toasts } = useToastHost();
    onRender();
    return (
      <>
        <Toast open title={() => name} action={{ label: 'Undo', onPress() {} }} />
        {toasts.map((item) => (
          <ToastCard key={item.rowId} {...item} />
        ))}
      </>
    );
  }
  for (const name of ['One', 'Two', 'Three', 'Four']) {
    onRender.mockClear();
    render(<Host name={name} />);
    expect(texts()).toEqual([name, 'Undo']);
    expect(onRender.mock.calls.length).toBeLessThan(8);
  }
});

describe('a screen reader', () => {
  const Trans = () => 'Declined';

  test("hears the type's label for text that a component draws, and the app is told", () => {
    givenPhone({ screenReader: true });
    show(() => {});
    toast.error(<Trans id="declined" />);
    expect(spoken()).toEqual(['Error']);
    expect(takeLogs()).toEqual([expect.stringContaining('"announcement"')]);
  });

  test('hears the text that a custom function returns', () => {
    show(() => toast.custom(() => <Text>Table four</Text>));
    expect(spoken()).toEqual(['Table four']);
  });

  function countUp(frames) {
    for (let frame = 1; frame <= frames; frame++) {
      toast.update('a', { title: `Row ${frame}` });
      wait(1000 / 60);
    }
  }

  test('hears text that changes at 60 Hz once a second, and the last of it', () => {
    show(() => toast.loading('Row 0', { id: 'a' }));
    countUp(150);
    expect(spoken()).toHaveLength(4);
    wait(1000);
    expect(spoken().slice(4)).toEqual(['Row 150']);
  });

  test('hears a new type at once, and no older text after it', () => {
    show(() => toast.loading('Row 0', { id: 'a' }));
    countUp(10);
    toast.success('Done', { id: 'a' });
    expect(spoken().at(-1)).toBe('Done');
    wait(2000);
    expect(spoken()).toEqual(['Row 0', 'Row 1', 'Done']);
  });

  test('hears the last text of a toast that closes before its turn', () => {
    show(() => toast.loading('Row 0', { id: 'a' }));
    countUp(10);
    toast.dismiss();
    wait(1000);
    expect(spoken().at(-1)).toBe('Row 10');
  });

  test('hears a few of a stream of toasts, and all that stay', () => {
    render(<Toaster />);
    for (let count = 1; count <= 100; count++) {
      toast(`Toast ${count}`);
      wait(20);
    }
    settle();
    expect(spoken().length).toBeLessThanOrEqual(15);
    expect(spoken()).toEqual(expect.arrayContaining(['Toast 98', 'Toast 99', 'Toast 100']));
    expect(isInSight('Toast 100')).toBe(true);
  });
});
