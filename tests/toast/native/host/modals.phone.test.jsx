import { Modal, View } from 'react-native';
import { createToast, toast, Toaster, ToastPortal } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  cardBox,
  countCards,
  expectToCloseIn,
  hasPeers,
  isInSight,
  isIos,
  placeOf,
  render,
  settle,
  SETTLE_TIME,
  spoken,
  takeLogs,
  touch,
  wait,
} from '#phone';

// Without the overlay, iOS needs portals as Android does.
function App({ outer = false, inner = false, nested, ...props }) {
  const second = (
    <Modal testID="inner" visible={inner}>
      <ToastPortal />
    </Modal>
  );
  return (
    <Toaster overlay={false} {...props}>
      <Modal testID="outer" visible={outer}>
        {nested && second}
        <ToastPortal />
      </Modal>
      {!nested && second}
    </Toaster>
  );
}

test('a toast fired in a modal carries on in the root with its remaining time', () => {
  const [onShow, onClose] = [vi.fn(), vi.fn()];
  render(<App outer />);
  toast('Saved', { id: 'a', onShow, onClose });
  expect(placeOf('Saved')).toBe('outer');
  wait(1000);
  render(<App />);
  expect(placeOf('Saved')).toBe('root');
  expectToCloseIn(3000, 'a');
  expect(spoken()).toEqual(['Saved']);
  expect(onShow).toHaveBeenCalledTimes(1);
  expect(onClose.mock.calls).toEqual([['timeout', expect.anything()]]);
});

test.each([
  ['the top one first', false, { outer: true }, 'outer'],
  ['the lower one first', false, { inner: true }, 'inner'],
  ['nested, the top one first', true, { outer: true }, 'outer'],
  ['nested, the lower one first', true, { inner: true }, 'root'],
])('of two modals closed %s, the top one has the only copy', (_, nested, left, place) => {
  render(<App nested={nested} />);
  toast('Saved');
  const places = [];
  for (const open of [{ outer: true }, { outer: true, inner: true }, left, {}]) {
    render(<App nested={nested} {...open} />);
    places.push(placeOf('Saved'));
  }
  expect(places).toEqual(['outer', 'inner', place, 'root']);
  expect(spoken()).toEqual(['Saved']);
});

test("a portal takes the Toaster's settings, and follows them", () => {
  render(<App outer maxWidth={200} />);
  toast('Saved');
  settle();
  expect(cardBox('Saved').width).toBe(200);
  render(<App outer maxWidth={250} />);
  settle();
  expect(cardBox('Saved').width).toBe(250);
});

test('a portal draws the isolated toasts of the Toaster above it', () => {
  const own = createToast();
  render(<App outer toast={own} />);
  own('Mine');
  toast('Shared');
  expect(placeOf('Mine')).toBe('outer');
  expect(countCards()).toBe(1);
  own.dismissAll();
});

test('a hold ends when its modal closes under the finger', () => {
  render(<App outer />);
  toast('Saved', { id: 'a', position: 'center' });
  settle();
  touch('Saved');
  wait(9000);
  render(<App />);
  expectToCloseIn(4000 - SETTLE_TIME, 'a');
});

test('a portal draws in its modal, unless the overlay of iOS is above that', () => {
  render(<App outer overlay />);
  toast('Saved');
  expect(placeOf('Saved')).toBe(isIos && hasPeers ? 'overlay' : 'outer');
});

test('with no host a toast waits, and of two Toasters the last one draws', () => {
  toast('Early', { id: 'a' });
  wait(10_000);
  render(
    <>
      <Toaster maxWidth={200} />
      <Toaster maxWidth={250} />
    </>,
  );
  expect(cardBox('Early').width).toBeGreaterThan(200);
  expectToCloseIn(4000, 'a');
});

test.each(['before', 'after'])(
  'of nested modals that open together the inner draws, %s the outer portal',
  (order) => {
    const inner = (
      <Modal key="modal" testID="inner">
        <ToastPortal />
      </Modal>
    );
    const children = [inner, <ToastPortal key="portal" />];
    render(
      <Toaster overlay={false}>
        <Modal>{order === 'before' ? children : children.reverse()}</Modal>
      </Toaster>,
    );
    toast('Saved');
    expect(placeOf('Saved')).toBe('inner');
  },
);

test('a portal that mounts under an open modal leaves it the toasts, and a later modal takes them', () => {
  const app = ({ under, later }) => (
    <Toaster overlay={false}>
      <Modal>
        <Modal testID="inner">
          <ToastPortal />
        </Modal>
        {under && <ToastPortal />}
      </Modal>
      {under && <ToastPortal />}
      <Modal testID="later" visible={Boolean(later)}>
        <ToastPortal />
      </Modal>
    </Toaster>
  );
  render(app({}));
  toast('Saved');
  render(app({ under: true }));
  expect(placeOf('Saved')).toBe('inner');
  render(app({ under: true, later: true }));
  expect(placeOf('Saved')).toBe('later');
});

test('a portal that is not active leaves the toasts to the Toaster', () => {
  const app = (active) => (
    <Toaster overlay={false}>
      <View style={{ flex: 1, opacity: 0 }}>
        <ToastPortal active={active} />
      </View>
    </Toaster>
  );
  render(app(false));
  toast('Saved', { duration: 0 });
  for (const active of [false, true, false, 'yes']) {
    render(app(active));
    settle();
    expect(isInSight('Saved')).toBe(!active);
  }
  expect(takeLogs()).toEqual([expect.stringContaining('"active"')]);
});
