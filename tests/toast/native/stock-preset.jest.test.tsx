// What an app's own tests meet on React Native's Jest preset.
import { expect, jest, test } from '@jest/globals';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { AccessibilityInfo } from 'react-native';
import { toast, Toaster } from 'react-native-melba';

async function show(fire: () => unknown): Promise<void> {
  await render(<Toaster />);
  await act(async () => void fire());
}

test('a toast is announced on the mock of React Native 0.76, which takes no options', async () => {
  const { announceForAccessibilityWithOptions } = AccessibilityInfo;
  Object.assign(AccessibilityInfo, { announceForAccessibilityWithOptions: undefined });
  await show(() => toast('Saved')).finally(() =>
    Object.assign(AccessibilityInfo, { announceForAccessibilityWithOptions }),
  );
  expect(jest.mocked(AccessibilityInfo.announceForAccessibility).mock.calls).toEqual([['Saved']]);
});

test.each([
  ['dismiss', 'close'],
  ['activate', 'press'],
])('the accessibility action "%s" closes a toast with the reason "%s"', async (actionName, why) => {
  const onClose = jest.fn();
  await show(() => toast('Saved', { onPress() {}, onClose }));
  await fireEvent(screen.getByRole('button', { name: 'Saved' }), 'accessibilityAction', {
    nativeEvent: { actionName },
  });
  expect(onClose.mock.calls).toEqual([[why, expect.anything()]]);
});
