// The window-wide overlay that react-native-screens gives iOS.
import { Modal, Pressable, Text, View } from 'react-native';
import { toast, Toaster, ToastPortal } from 'react-native-melba';
import { FullWindowOverlay } from 'react-native-screens';
import { describe, expect, test, vi } from 'vitest';
import {
  allViews,
  closeAlert,
  focusOn,
  givenPhone,
  hasPeers,
  isBefore,
  isInSight,
  isIos,
  lineageOf,
  load,
  phone,
  placeOf,
  reachable,
  render,
  SCREENS_VERSIONS,
  setAppState,
  setScreenReader,
  settle,
  show,
  showAlert,
  tap,
  textOf,
  textView,
  wait,
} from '#phone';

const overlays = () => allViews(({ type }) => type === 'RNSFullWindowOverlay');
const hasOverlay = isIos && hasPeers;

test('it is used on iOS alone, and only if its native code is in the app', () => {
  const onPress = vi.fn();
  render(
    <Toaster>
      <Pressable style={{ flex: 1 }} onPress={onPress} />
    </Toaster>,
  );
  tap({ x: 200, y: 400 });
  toast('Saved');
  settle();
  tap({ x: 200, y: 400 });
  expect(placeOf('Saved')).toBe(hasOverlay ? 'overlay' : 'root');
  expect(onPress).toHaveBeenCalledTimes(2);
});

test('overlay={false} does without it', () => {
  show(() => toast('Saved'), { overlay: false });
  expect(overlays()).toEqual([]);
  expect(isInSight('Saved')).toBe(true);
});

describe.runIf(hasOverlay).each(SCREENS_VERSIONS)('with react-native-screens %s', (screens) => {
  const isFrom = (version) => screens.localeCompare(version, 'en', { numeric: true }) >= 0;
  const start = (system) => givenPhone({ screens, ...system });

  function showSaved(options) {
    toast('Saved', options);
    settle();
  }

  test('a toast is above a full-screen modal', () => {
    start();
    render(<Toaster />);
    render(<Toaster>{<Modal />}</Toaster>);
    showSaved();
    expect(isInSight('Saved')).toBe(true);
  });

  test('a toast shows in an app that was launched in the background', () => {
    start({ appState: 'background' });
    render(<Toaster />);
    setAppState('active');
    showSaved();
    expect(isInSight('Saved')).toBe(true);
  });

  test('a toast that is fired in the background shows on return', () => {
    start();
    render(<Toaster />);
    setAppState('background');
    showSaved();
    setAppState('active');
    settle();
    expect(isInSight('Saved')).toBe(true);
  });

  test('a toast that is showing stays as it is through a trip to the background', () => {
    start();
    show(() => toast('Saved'));
    const before = textView('Saved');
    setAppState('background');
    setAppState('active');
    expect(textView('Saved')).toBe(before);
  });

  test.runIf(isFrom('4.13'))('a toast that is fired during an alert outlasts it', () => {
    start();
    render(<Toaster />);
    showAlert();
    showSaved();
    closeAlert();
    expect(isInSight('Saved')).toBe(true);
  });

  test.runIf(isFrom('4.21'))("a toast is above another library's overlay", () => {
    start();
    const onPress = vi.fn();
    render(<Toaster />);
    render(
      <Toaster>
        <FullWindowOverlay>
          <View style={{ flex: 1 }} />
        </FullWindowOverlay>
      </Toaster>,
    );
    showSaved({ onPress });
    tap('Saved');
    expect(onPress).toHaveBeenCalledTimes(1);
  });

  test('between toasts it is gone, or out of the way of the element inspector', () => {
    start();
    show(() => toast('Saved'));
    wait(4000);
    const isPruned = (view) => lineageOf(view).some(({ props }) => props.pointerEvents === 'none');
    expect(overlays().map(isPruned)).toEqual(isFrom('4.13') && !isFrom('4.21') ? [true] : []);
  });

  test.runIf(isFrom('4.13'))("a toast neither moves VoiceOver's focus nor hides the app", () => {
    start({ screenReader: true });
    render(<Toaster>{<Text>Home</Text>}</Toaster>);
    const before = phone().counts.focusMoves;
    showSaved();
    expect(reachable().map(textOf)).toEqual(['Home', 'Saved']);
    wait(4000);
    showSaved();
    expect(phone().counts.focusMoves).toBe(before);
  });

  test('with VoiceOver on, a portal draws in its modal, where the toast can be reached', () => {
    start();
    render(
      <Toaster>
        <Modal>
          <ToastPortal />
        </Modal>
      </Toaster>,
    );
    setScreenReader(true);
    showSaved({ action: { label: 'Undo' } });
    expect(placeOf('Saved')).toBe('modal');
    expect(focusOn('Undo')).toBeDefined();
  });
});

test.runIf(hasOverlay && !isBefore('0.89'))(
  'a later version that has dropped its flags behaves as the latest does',
  () => {
    const { experiment } = load('react-native-screens').featureFlags;
    for (const flag of Object.keys(experiment)) delete experiment[flag];
    render(<Toaster />);
    expect(overlays()).toEqual([]);
    toast('Saved');
    expect(placeOf('Saved')).toBe('overlay');
  },
);
