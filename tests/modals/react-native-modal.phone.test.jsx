// The real react-native-modal, with no portal in it.
import { Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { describe, expect, test, vi } from 'vitest';
import { countCards, isInSight, isInstalled, load, placeOf, render, settle, tap } from '#phone';

const MODALS = 'react-native-melba/modals';
const PACKAGE = 'react-native-modal';

/** The package calls InteractionManager, which an app on a newer React Native has to put back. */
function restoreInteractionManager() {
  const reactNative = load('react-native');
  if (Object.keys(reactNative).includes('InteractionManager')) return;
  const value = { createInteractionHandle: () => 1, clearInteractionHandle() {} };
  Object.defineProperty(reactNative, 'InteractionManager', { value });
}

// Without the overlay, iOS needs portals as Android does.
function App({ isVisible, onBackdropPress }) {
  const Modal = load(PACKAGE).default;
  return (
    <>
      <Modal isVisible={isVisible} onBackdropPress={onBackdropPress}>
        <Text>Checkout</Text>
      </Modal>
      <Toaster overlay={false} />
    </>
  );
}

function openModal(imports, props) {
  restoreInteractionManager();
  imports.forEach(load);
  render(<App isVisible={false} />);
  render(<App isVisible {...props} />);
  settle();
}

describe.runIf(isInstalled(PACKAGE))(PACKAGE, () => {
  test('hides a toast in an app without the import', () => {
    openModal([PACKAGE]);
    toast('Saved');
    settle();
    expect(isInSight('Checkout')).toBe(true);
    expect(isInSight('Saved')).toBe(false);
  });

  test.each([
    ['before', [MODALS, PACKAGE]],
    ['after', [PACKAGE, MODALS]],
  ])('is under a toast, with the import %s its own', (_, imports) => {
    const [onPress, onBackdropPress] = [vi.fn(() => false), vi.fn()];
    openModal(imports, { onBackdropPress });
    toast('Saved', { action: { label: 'Undo', onPress } });
    settle();
    expect(countCards()).toBe(1);
    expect(placeOf('Saved')).toBe('modal');
    expect(isInSight('Saved')).toBe(true);

    tap('Undo');
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(onBackdropPress).not.toHaveBeenCalled();
    tap({ x: 5, y: 400 });
    expect(onBackdropPress).toHaveBeenCalledTimes(1);

    render(<App isVisible={false} />);
    settle();
    expect(placeOf('Saved')).toBe('root');
    expect(isInSight('Saved')).toBe(true);
  });
});
