// The functions that an app gives us to draw with may call hooks, as components do.
import { useEffect, useRef, useState } from 'react';
import { Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { BreadLoaf, toast as breadToast } from 'react-native-melba/compat/bread';
import Toast from 'react-native-melba/compat/toast-message';
import { Inbox } from 'react-native-melba/inbox';
import { createInbox } from 'react-native-melba/notify';
import { expect, test, vi } from 'vitest';
import { givenPhone, hasText, render, settle, show, takeLogs, texts } from '#phone';

function Sending() {
  const [words] = useState('Sending');
  return <Text>{words}</Text>;
}

function Sent() {
  const [words] = useState('Sent');
  useRef();
  return <Text>{words}</Text>;
}

/** Hermes keeps a function's name, but not its source. */
const compiled = (draw, name = draw.name) =>
  Object.defineProperty(draw.bind(), 'name', { value: name });

const inbox = () => createInbox({ storage: { getItem: () => null, setItem() {} } });

const WAYS = {
  'toast.custom'() {
    render(<Toaster />);
    return (draw) => (draw ? toast.custom(draw, { id: 'a' }) : toast('Plain', { id: 'a' }));
  },
  icon() {
    render(<Toaster />);
    return (icon) => toast.success('Plain', { id: 'a', icon });
  },
  renderToast() {
    toast('Plain');
    return (draw) => render(<Toaster renderToast={draw} />);
  },
  renderHost() {
    toast('Plain');
    return (draw) => render(<Toaster renderHost={draw} />);
  },
  renderItem() {
    const own = inbox();
    own.add({ title: 'Plain' });
    return (draw) => render(<Inbox inbox={own} renderItem={draw} />);
  },
  "bread's customContent"() {
    render(<BreadLoaf />);
    return (customContent) => breadToast.success('Plain', { id: 'a', customContent });
  },
  "bread's icon"() {
    render(<BreadLoaf />);
    return (icon) => breadToast.success('Plain', { id: 'a', icon });
  },
  "toast-message's config"() {
    render(<Toast />);
    Toast.show({ text1: 'Plain', autoHide: false });
    return (draw) => render(<Toast config={draw && { success: draw }} />);
  },
};

test.each(Object.keys(WAYS))('each function given as %s draws with its own state', (way) => {
  const drawWith = WAYS[way]();
  for (const [draw, words] of [
    [Sending, 'Sending'],
    [Sent, 'Sent'],
    [compiled(Sending), 'Sending'],
    [compiled(Sent), 'Sent'],
    [undefined, 'Plain'],
  ]) {
    drawWith(draw);
    // A call that changes only the icon is a repeat, whose count follows the title.
    expect(texts().map((text) => text.replace(/×\d$/, '').trim())).toContain(words);
  }
});

test('functions with no name each draw with their own state', () => {
  show(() => toast.custom(() => <Text>{useState('One')[0]}</Text>, { id: 'a' }));
  toast.custom(() => <Text>{useState('Two')[0]}</Text>, { id: 'a' });
  expect(texts()).toEqual(['Two']);
});

test('one with neither name nor source, whose hooks do not fit the last, is drawn afresh', () => {
  givenPhone({ hasFunctionLocation: false });
  show(() => toast.custom(compiled(Sending, ''), { id: 'a' }));
  toast.custom(compiled(Sent, ''), { id: 'a' });
  settle();
  expect(texts()).toEqual(['Sent']);
  expect(takeLogs().join()).toMatch(/hooks/i);
});

test('a function that is written inline keeps what it draws mounted', () => {
  const onMount = vi.fn();
  function Upload({ share }) {
    useEffect(() => void onMount(), []);
    return <Text>{share}%</Text>;
  }
  show(() => toast.custom(() => <Upload share={0} />, { id: 'a' }));
  for (const share of [10, 20]) {
    toast.custom(() => <Upload share={share} />, { id: 'a' });
    expect(hasText(`${share}%`)).toBe(true);
  }
  expect(onMount).toHaveBeenCalledTimes(1);
});

test('an inline function with hooks keeps its own state from one call to the next', () => {
  render(<Toaster />);
  for (const share of [10, 20]) {
    toast.custom(() => <Text>{`${useState(share)[0]} to ${share}`}</Text>, { id: 'a' });
    expect(texts()).toEqual([`10 to ${share}`]);
  }
});
