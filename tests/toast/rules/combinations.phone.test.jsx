// The six rules where features meet.
import { Fragment, lazy, Suspense, use, useEffect, useLayoutEffect, useState } from 'react';
import { Modal, Text, View } from 'react-native';
import { toast, ToastCard, Toaster, useToastHost } from 'react-native-melba';
import { describe, expect, test } from 'vitest';
import {
  block,
  boxOf,
  button,
  centreOf,
  expectToCloseIn,
  hasText,
  pending,
  render,
  setAppState,
  settle,
  show,
  spoken,
  swipe,
  takeLogs,
  tap,
  texts,
  touch,
  wait,
  isBefore,
} from '#phone';

function Counter() {
  const [count, setCount] = useState(0);
  return <Text onPress={() => setCount(count + 1)}>Count {count}</Text>;
}

describe('1. A toast gets its whole time on screen', () => {
  test('a slow layout effect in the commit that draws a toast takes none of its time', () => {
    function App() {
      const [isSaved, setSaved] = useState(false);
      useLayoutEffect(() => void (isSaved && block(3000)), [isSaved]);
      function save() {
        setSaved(true);
        toast('Saved', { id: 'saved' });
      }
      return (
        <>
          <Text style={{ marginTop: 400 }} onPress={save}>
            Save
          </Text>
          <Toaster />
        </>
      );
    }
    render(<App />);
    tap('Save');
    expectToCloseIn(4000, 'saved', { late: 50 });
  });

  test('a toast keeps its time while a lazy screen suspends the app around the Toaster', () => {
    const code = pending();
    const Next = lazy(() => code.promise);
    const app = (screen) => (
      <Suspense fallback={<Text>Loading</Text>}>
        {screen}
        <Toaster />
      </Suspense>
    );
    render(app(null));
    toast('Saved', { id: 'saved' });
    settle();
    render(app(<Next />));
    wait(10_000);
    code.resolve({ default: () => <Text>Next</Text> });
    settle();
    expect(texts()).toEqual(['Next', 'Saved']);
    expectToCloseIn(2000, 'saved', { late: 400 });
  });
});

describe('2. A toast that is in use is left alone', () => {
  test('a toast stays under a second finger after the first has lifted', () => {
    show(() => toast('Saved', { id: 'saved' }));
    const { x, y } = centreOf(boxOf('Saved'));
    const first = touch({ x, y });
    const second = touch({ x: x + 100, y });
    first.lift();
    wait(10_000);
    const isOpen = toast.isActive('saved');
    second.lift();
    expect(isOpen).toBe(true);
  });

  test('a press on Undo survives an update that gives the toast an element as its description', () => {
    const log = [];
    const action = { label: 'Undo', onPress: () => log.push('undo') };
    show(() => toast('Deleted', { id: 'deleted', description: 'One file', action }));
    const finger = touch(button('Undo'));
    toast.update('deleted', { description: <Text>Two files</Text> });
    wait(100);
    finger.lift();
    expect(log).toEqual(['undo']);
  });
});

describe('3. One press does one thing', () => {
  test('a second tap that lands after 250 ms misses the next card of a headless host', () => {
    function Banner() {
      const host = useToastHost({ max: 1, overflow: 'queue' });
      const toasts = host.toasts.filter((item) => !item.isExiting);
      return toasts.map((item) => <ToastCard key={item.rowId} {...item} />);
    }
    const log = [];
    render(<Banner />);
    for (const name of ['A', 'B']) {
      toast(`Deleted ${name}`, { action: { label: 'Undo', onPress: () => log.push(name) } });
    }
    settle();
    const spot = centreOf(boxOf(button('Undo')));
    for (let taps = 0; taps < 2; taps++) {
      const finger = touch(spot);
      wait(120);
      finger.lift();
      wait(250);
    }
    expect(log).toEqual(['A']);
  });
});

describe('4. The latest call owns an id, and a failure is never shown as a success', () => {
  test('a promise leaves alone an id that a subscriber took as the loading toast opened', () => {
    const saving = pending();
    show(() => {
      toast.subscribe((toasts) => {
        const loading = toasts.find(({ type }) => type === 'loading');
        if (loading) toast.warning('Offline: kept on this phone', { id: loading.id });
      });
      toast.promise(saving.promise, { loading: 'Saving', success: 'Saved' });
    });
    expect(texts()).toEqual(['Offline: kept on this phone']);
    saving.resolve();
    settle();
    expect(texts()).toEqual(['Offline: kept on this phone']);
  });
});

describe('5. Content is ordinary React', () => {
  test('two toasts that share one function are each announced with their own text', () => {
    const names = { ann: 'Ann is calling', bob: 'Bob is calling' };
    const draw = ({ id }) => <Text>{names[id]}</Text>;
    show(() => Object.keys(names).forEach((id) => toast.custom(draw, { id })));
    expect([...spoken()].sort()).toEqual(['Ann is calling', 'Bob is calling']);
  });

  test('a description of keyed fragments draws just the views that are left after an update', () => {
    const list = (names) =>
      names.map((name) => (
        <Fragment key={name}>
          <View>
            <File name={name} />
          </View>
        </Fragment>
      ));
    function File({ name }) {
      const [first] = useState(name);
      return <Text>{first}</Text>;
    }
    show(() => toast('Uploading', { id: 'files', description: list(['a.png', 'b.png']) }));
    toast.update('files', { description: list(['b.png']) });
    expect(texts()).toEqual(['Uploading', 'b.png']);
  });

  test('a component in a description keeps its state when a view appears beside it', () => {
    const description = (hasBar) => (
      <>
        <Counter />
        {hasBar && <View style={{ height: 4 }} />}
      </>
    );
    show(() => toast('Order', { id: 'order', description: description(false) }));
    tap('Count 0');
    expect(texts()).toContain('Count 1');
    toast.update('order', { description: description(true) });
    expect(texts()).toContain('Count 1');
  });

  test('content that was fired in the background is not mounted again on return', () => {
    const log = [];
    function Content() {
      useEffect(() => void log.push('mount'), []);
      return <Text>Uploaded</Text>;
    }
    render(<Toaster />);
    setAppState('background');
    toast.custom(<Content />);
    settle();
    setAppState('active');
    settle();
    expect(log).toEqual(['mount']);
  });

  test.skipIf(isBefore('0.78'))(
    'a function that reads a promise with use is drawn once it resolves, with no warning',
    () => {
      const name = pending();
      show(() => toast.custom(() => <Text>Hello {use(name.promise)}</Text>, { id: 'hello' }));
      name.resolve('Ann');
      settle();
      expect(texts()).toEqual(['Hello Ann']);
      expect(takeLogs()).toEqual([]);
    },
  );

  test('a drag in a modal that the content has opened does not swipe the toast away', () => {
    function Content() {
      const [isOpen, setOpen] = useState(false);
      return (
        <View>
          <Text onPress={() => setOpen(true)}>Details</Text>
          <Modal visible={isOpen}>
            <Text style={{ marginTop: 500 }}>Terms</Text>
          </Modal>
        </View>
      );
    }
    const log = [];
    show(() => toast.custom(<Content />, { duration: 0, onClose: (reason) => log.push(reason) }));
    tap('Details');
    settle();
    swipe('Terms', { y: -200 });
    settle();
    expect(log).toEqual([]);
  });
});

describe("6. An app's mistake costs at most one toast", () => {
  test('content whose effect throws as it is cleaned up leaves the app and other toasts', () => {
    function Content() {
      useEffect(() => {
        const subscription = undefined;
        return () => subscription.remove();
      }, []);
      return <Text>Live score</Text>;
    }
    render(
      <>
        <Text>Home</Text>
        <Toaster />
      </>,
    );
    toast('Offline', { duration: 0 });
    toast.custom(<Content />, { id: 'score' });
    settle();
    toast.dismiss('score');
    settle();
    takeLogs();
    expect(texts()).toEqual(['Home', 'Offline']);
  });

  test('a renderHost that suspends does not hide the app', () => {
    const code = pending();
    const Layout = lazy(() => code.promise);
    render(
      <Suspense fallback={<Text>Splash</Text>}>
        <Text>Home</Text>
        <Toaster renderHost={(stage) => <Layout {...stage} />} />
      </Suspense>,
    );
    toast('Saved');
    settle();
    expect(hasText('Splash')).toBe(false);
    expect(takeLogs()).toEqual([]);
  });
});
