// One import gives every Modal a portal.
import { createRef, useState } from 'react';
import { Modal, Pressable, Text } from 'react-native';
import { createToast, toast, Toaster, ToastPortal } from 'react-native-melba';
import { expect, test, vi } from 'vitest';
import {
  allViews,
  countCards,
  hasPeers,
  isInSight,
  isIos,
  load,
  placeOf,
  render,
  settle,
  spoken,
  tap,
} from '#phone';

const importModals = () => load('react-native-melba/modals');
const hasOverlay = isIos && hasPeers;

function expectOnTop(place) {
  settle();
  expect(countCards()).toBe(1);
  expect(isInSight('Saved')).toBe(true);
  expect(placeOf('Saved')).toBe(hasOverlay ? 'overlay' : place);
}

test('a toast is above a modal that has no portal, and goes back when that closes', () => {
  importModals();
  const onPress = vi.fn(() => false);
  const app = (visible) => (
    <>
      <Modal visible={visible} />
      <Toaster />
    </>
  );
  render(app(false));
  toast('Saved', { action: { label: 'Undo', onPress } });
  render(app(true));
  expectOnTop('modal');
  tap('Undo');
  expect(onPress).toHaveBeenCalledTimes(1);
  render(app(false));
  expectOnTop('root');
  expect(spoken()).toEqual(['Saved']);
});

test.each([
  [
    'nested modals',
    () => (
      <Modal>
        <Modal testID="top" />
      </Modal>
    ),
  ],
  [
    'a portal that the app placed',
    () => (
      <Modal testID="top">
        <ToastPortal />
      </Modal>
    ),
  ],
])('one copy is drawn with %s', (_, modals) => {
  importModals();
  render(<Toaster>{modals()}</Toaster>);
  toast('Saved');
  expectOnTop('top');
});

test.each([
  ['/auto', '/modals'],
  ['/modals', '/auto'],
])('it works with %s and then %s', (...entries) => {
  for (const entry of entries) load(`react-native-melba${entry}`);
  render(<Modal />);
  toast('Saved');
  expectOnTop('modal');
});

test('it draws the toasts of the Toaster above the modal too', () => {
  importModals();
  const own = createToast();
  render(
    <Toaster toast={own}>
      <Modal />
    </Toaster>,
  );
  own('Saved');
  expectOnTop('modal');
  own.dismissAll();
});

test("a modal keeps its ref, its context, its props and its content's touches, and gains no view", () => {
  const [ref, onPress, onShow] = [createRef(), vi.fn(), vi.fn()];
  const { Context } = Modal;
  const app = (key) => (
    <Modal key={key} ref={ref} onShow={onShow}>
      <Pressable style={{ flex: 1 }} onPress={onPress} />
    </Modal>
  );
  render(app('before'));
  const [views, refType] = [allViews().length, ref.current.constructor];
  importModals();
  render(app('after'));
  tap({ x: 100, y: 100 });
  expect([onShow, onPress].map(({ mock }) => mock.calls.length)).toEqual([2, 1]);
  expect(ref.current.constructor).toBe(refType);
  expect(Modal.Context).toBe(Context);
  expect(allViews()).toHaveLength(views);
});

test('a modal that a toast opens leaves that toast where it is', () => {
  importModals();
  function Details() {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <Text onPress={() => setOpen(true)}>Details</Text>
        <Modal visible={isOpen}>
          <Text>Receipt</Text>
        </Modal>
      </>
    );
  }
  render(<Toaster />);
  toast.custom(<Details />);
  settle();
  tap('Details');
  expect(placeOf('Receipt')).toBe('modal');
});
