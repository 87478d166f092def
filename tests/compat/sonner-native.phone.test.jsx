// What only the drop-in does, and what needs layout. sonner-native.jest.test.tsx compares the two.
import { Modal, Text, View } from 'react-native';
import { toast as mainToast, ToastPortal } from 'react-native-melba';
import { toast, Toaster } from 'react-native-melba/compat/sonner-native';
import { describe, expect, test, vi } from 'vitest';
import {
  actionsOf,
  allViews,
  boxOf,
  button,
  cardBox,
  centreOf,
  countCards,
  doubleTap,
  givenPhone,
  hasText,
  isInSight,
  isIos,
  opacityOf,
  pending,
  perform,
  PHONE,
  phoneError,
  reachable,
  render,
  settle,
  showKeyboard,
  spoken,
  takeLogs,
  tap,
  textOf,
  texts,
  viewsWithId,
  wait,
} from '#phone';

const MESSAGES = { loading: 'Saving', success: () => 'Saved', error: 'Failed' };

function show(fire, props) {
  render(<Toaster {...props} />);
  const result = fire();
  settle();
  return result;
}

const buttonWith = (label) => ({ label, onClick: vi.fn() });
const logs = () => takeLogs().map((log) => JSON.stringify(log));
function fail() {
  throw phoneError('Oops');
}

describe('layout', () => {
  test('cards have sonner-native’s measures, and clear the keyboard', () => {
    show(() => [toast('Old'), toast('New')], { position: 'bottom-center', offset: 100 });
    expect(cardBox('New')).toMatchObject({ top: PHONE.height - 152, height: 52 });
    expect(boxOf('New').left).toBe(16 + 16 + 20 + 16);
    expect(cardBox('New').top - cardBox('Old').top).toBeCloseTo(52 + 14);
    showKeyboard(500);
    settle();
    expect(cardBox('New').top + 52).toBeCloseTo(500 - 8);
  });

  test('each button takes a touch anywhere in 44 by 44 points', () => {
    const [action, cancel, onDismiss] = [buttonWith('Go'), buttonWith('No'), vi.fn()];
    render(<Toaster closeButton />);
    for (const [name, handler] of [
      ['Go', action.onClick],
      ['No', cancel.onClick],
      ['Close', onDismiss],
    ]) {
      for (const corner of [-21, 21]) {
        toast('Hi', { id: 'a', action, cancel, onDismiss });
        settle();
        handler.mockClear();
        const { x, y } = centreOf(boxOf(button(name)));
        tap({ x: x + corner, y: y + corner });
        settle();
        expect(handler, `${name} at ${corner}`).toHaveBeenCalledOnce();
      }
    }
  });

  test('with enableStacking, a tap opens the stack', () => {
    show(() => [toast('Old'), toast('New')], { enableStacking: true });
    expect(cardBox('Old').top).toBeLessThan(cardBox('New').top + 52);
    tap('New');
    settle();
    expect(cardBox('Old').top).toBeCloseTo(cardBox('New').top + cardBox('New').height + 14);
  });

  test('in a modal, a toast keeps the Toaster’s props', () => {
    const action = buttonWith('Undo');
    render(
      <>
        <Modal visible>
          <ToastPortal />
        </Modal>
        <Toaster icons={{ info: <Text>Icon</Text> }} fullWindowOverlay={false} />
      </>,
    );
    toast('Deleted', { action });
    settle();
    expect(isInSight('Icon')).toBe(true);
    tap('Undo');
    expect(action.onClick).toHaveBeenCalledOnce();
  });

  test('ToasterOverlayWrapper may be a Modal, which is there only with a toast', () => {
    const Wrapper = (props) => <Modal transparent testID="wrapper" {...props} />;
    const [action, onAutoClose] = [buttonWith('Undo'), vi.fn()];
    show(() => toast('Hi', { action, onAutoClose }), { ToasterOverlayWrapper: Wrapper });
    expect([viewsWithId('wrapper').length, isInSight('Hi')]).toEqual([1, true]);
    tap('Undo');
    wait(5000);
    expect([action.onClick, onAutoClose].map((fn) => fn.mock.calls.length)).toEqual([1, 1]);
    expect(viewsWithId('wrapper')).toEqual([]);
  });

  test('a Toaster in a modal draws, though an earlier one has a ToasterOverlayWrapper', () => {
    const Wrapper = ({ children }) => children;
    const app = (isOpen) => (
      <>
        <Toaster ToasterOverlayWrapper={Wrapper} />
        <Modal visible={isOpen}>{isOpen && <Toaster />}</Modal>
      </>
    );
    render(app(false));
    render(app(true));
    toast('Saved');
    settle();
    expect(isInSight('Saved')).toBe(true);
    render(app(false));
    settle();
    expect(isInSight('Saved')).toBe(true);
  });

  test('a toast beyond visibleToasts comes to the front with its outcome', () => {
    const onAutoClose = vi.fn();
    const id = show(() => toast.loading('Saving', { onAutoClose }), { visibleToasts: 1 });
    toast('Other');
    settle();
    toast.error('Failed', { id });
    settle();
    expect([opacityOf('Failed'), opacityOf('Other')]).toEqual([1, 0]);
    expect(onAutoClose).not.toHaveBeenCalled();
  });

  test('a toast of the main API has the same margins, and its own behaviour', () => {
    show(() => mainToast.loading('Main', { action: { label: 'Undo' } }));
    wait(9000);
    expect(boxOf('Main').left).toBeCloseTo(16 + 16 + 32, -0.5);
    tap('Undo');
    settle();
    expect(countCards()).toBe(0);
  });
});

describe('wiggling', () => {
  function wiggles(change) {
    const { width } = boxOf('Hi');
    change();
    wait(150);
    const hasGrown = boxOf('Hi').width > width + 1;
    settle();
    expect(boxOf('Hi').width).toBeCloseTo(width);
    return hasGrown;
  }

  test.each([
    ['never', [true, false, false]],
    ['toast-change', [true, false, true]],
    ['always', [true, true, true]],
  ])('under %s, for toast.wiggle, the same call and a new one: %j', (when, expected) => {
    const fire = (more) => toast('Hi', { id: 'a', action: buttonWith('Undo'), ...more });
    show(fire, { autoWiggleOnUpdate: when });
    const changes = [() => toast.wiggle('a'), fire, () => fire({ description: 'There' })];
    expect(changes.map(wiggles)).toEqual(expected);
  });

  test('a toast that closes as it wiggles leaves nothing behind', () => {
    const id = show(() => toast('Hi'));
    toast.wiggle(id);
    wait(50);
    toast.dismiss(id);
    settle();
    expect(countCards()).toBe(0);
  });

  test('there is none under reduced motion', () => {
    givenPhone({ reducedMotion: true });
    const id = show(() => toast('Hi'));
    expect(wiggles(() => toast.wiggle(id))).toBe(false);
  });
});

describe('a screen reader', () => {
  test('hears a toast, and has its buttons both as elements and as actions', () => {
    givenPhone({ screenReader: true });
    const [action, cancel] = [buttonWith('Undo'), buttonWith('Keep')];
    const [onPress, onDismiss] = [vi.fn(), vi.fn()];
    show(() => toast('Deleted', { description: 'a.jpg', action, cancel, onPress, onDismiss }));
    wait(60_000);
    expect(spoken()).toEqual(['Deleted. a.jpg']);
    expect(reachable().map(textOf)).toEqual(['Deleteda.jpg', 'Undo', 'Keep']);
    expect(actionsOf('Deleted').slice(isIos ? 0 : 1)).toEqual(['Undo', 'Keep', 'Dismiss']);

    doubleTap('Deleted');
    perform('Deleted', 'Undo');
    expect([onPress, action.onClick, onDismiss].map((fn) => fn.mock.calls)).toEqual([
      [[]],
      [[]],
      [],
    ]);
    perform('Deleted', 'Keep');
    expect([cancel.onClick, onDismiss].map((fn) => fn.mock.calls.length)).toEqual([1, 1]);
  });

  test('is not left with a toast that it cannot close', () => {
    givenPhone({ screenReader: true });
    show(() => toast('Deleted', { action: buttonWith('Undo'), dismissible: false }));
    expect(actionsOf('Deleted')).toEqual(['Undo']);
    wait(5000);
    expect(countCards()).toBe(0);
  });

  test('neither hears nor waits for what custom content has replaced', () => {
    givenPhone({ screenReader: true });
    const id = show(() => toast('Deleted', { description: 'A file', action: buttonWith('Undo') }));
    toast.custom(<Text>Restored</Text>, { id });
    wait(30_000);
    expect(spoken().at(-1)).toBe('Restored');
    expect(texts()).toEqual([]);
  });

  test('hears a description alone if the title is empty', () => {
    givenPhone({ screenReader: true });
    show(() => toast('', { description: 'Saved' }));
    expect(spoken()).toEqual(['Saved']);
  });

  test('gets the text of a label that is an element', () => {
    givenPhone({ screenReader: true });
    show(() => toast('Deleted', { action: buttonWith(<Text>Undo</Text>) }));
    expect(actionsOf('Deleted')).toEqual(['Undo', 'Dismiss']);
  });

  test('hears custom content', () => {
    givenPhone({ screenReader: true });
    show(() =>
      toast.custom(
        <View>
          <Text>Mine</Text>
        </View>,
      ),
    );
    expect(spoken()).toEqual(['Mine']);
  });

  test('neither it nor a finger reaches a toast beyond visibleToasts, until it is back', () => {
    givenPhone({ screenReader: true });
    const action = buttonWith('Undo');
    const [, id] = show(() => [toast('Old', { action }), toast('New')], { visibleToasts: 1 });
    expect(reachable().map(textOf)).toEqual(['New']);
    tap('Undo');
    expect(action.onClick).not.toHaveBeenCalled();
    toast.dismiss(id);
    settle();
    expect(reachable().map(textOf)).toEqual(['Old', 'Undo']);
  });
});

describe('the main API', () => {
  test('takes the id of a pending promise', () => {
    const job = pending();
    const id = show(() => toast.promise(job.promise, MESSAGES));
    mainToast.warning('Cancelled', { id });
    job.resolve();
    settle();
    expect(texts()).toEqual(['Cancelled']);
  });

  test('does not bring back a closed toast by using its id', () => {
    show(() => toast('Old', { id: 'a' }));
    toast.dismiss('a');
    settle();
    mainToast('New', { id: 'a' });
    toast.wiggle('a');
    settle();
    expect(texts()).toEqual(['New']);
  });

  test('ends a spinner by updating the type', () => {
    const spinners = () => allViews(({ type }) => /Activity|Progress/.test(type));
    const id = show(() => toast.loading('Saving'));
    expect(spinners()).toHaveLength(1);
    mainToast.update(id, { type: 'success', title: 'Saved' });
    settle();
    expect([texts(), spinners().length]).toEqual([['Saved'], 0]);
  });
});

describe('the rules', () => {
  test('if ToasterOverlayWrapper throws, toasts are shown without it', () => {
    show(() => toast('Saved'), { ToasterOverlayWrapper: fail });
    expect(logs().join()).toContain('Oops');
    expect(texts()).toEqual(['Saved']);
  });

  test('a handler that throws is logged, and changes nothing else', () => {
    const [action, cancel] = ['Undo', 'Keep'].map((label) => ({ label, onClick: fail }));
    show(() => toast('Hi', { action, cancel, onPress: fail, onDismiss: fail }));
    for (const text of ['Hi', 'Undo', 'Keep']) {
      tap(text);
      settle();
    }
    expect([countCards(), logs().length]).toEqual([0, 4]);
  });

  test('if the error function throws, the reason is shown', () => {
    const { promise, reject } = pending();
    show(() => toast.promise(promise, { ...MESSAGES, error: fail }));
    reject(phoneError('No network'));
    settle();
    expect([hasText('No network'), logs().length]).toEqual([true, 1]);
  });

  test('new text leaves a promise waiting, and its success covers no error', () => {
    const { promise, resolve } = pending();
    const id = show(() => toast.promise(promise, MESSAGES));
    toast.loading('Half way', { id });
    wait(9000);
    expect(hasText('Half way')).toBe(true);
    toast.error('Cancelled', { id });
    resolve();
    settle();
    expect(hasText('Cancelled')).toBe(true);
    wait(4000);
    expect(countCards()).toBe(0);
  });

  test('the later of two promises owns their id', () => {
    const [first, second] = [pending(), pending()];
    show(() =>
      [first, second].map(({ promise }) => toast.promise(promise, { ...MESSAGES, id: 1 })),
    );
    first.reject();
    settle();
    expect(hasText('Saving')).toBe(true);
    second.resolve();
    settle();
    expect(hasText('Saved')).toBe(true);
  });
});

test('what is ignored gets one warning, and the toast is still shown', () => {
  const animation = { enter: {}, exit: 'default' };
  const options = { animation, colour: 'red', styles: { header: {} }, position: 'left' };
  show(() => [toast('Hi', options), toast('Ho', options), toast('Ha', 'There')], {
    animation,
    expand: true,
    pauseWhenPageIsHidden: false,
    positionerStyle: { top: 80, width: 200 },
    toastOptions: { duration: 1 },
  });
  const named = logs().map((log) => log.match(/\\"(\w+)\\"/)[1]);
  expect(named.sort().join(' ')).toBe(
    'animation colour duration expand header options pauseWhenPageIsHidden position width',
  );
  expect(countCards()).toBe(3);
});
