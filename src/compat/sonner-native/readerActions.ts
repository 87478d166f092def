import type { ReactNode } from 'react';
import { Platform, type ViewProps } from 'react-native';
import { textOf } from '../../toast/core/input/textOf';

export interface ReaderAction {
  name: 'activate' | 'action' | 'cancel' | 'dismiss';
  label?: ReactNode;
  run(): void;
}

/** The props that offer a screen reader these actions. */
export function readerProps(given: (ReaderAction | false | undefined)[]): ViewProps {
  const actions = given
    .filter((action) => !!action)
    // The native side takes only strings. A button whose text is not known is still an element.
    .map((action) => ({ ...action, label: textOf(action.label) || undefined }))
    .filter(({ name, label }) => label || name === 'activate')
    // Older versions of React Native give VoiceOver an action's name, and not its label.
    .map((action) => (Platform.OS === 'ios' ? { ...action, name: action.label! } : action));
  return {
    accessibilityActions: actions.map(({ name, label }) => ({ name, label })),
    onAccessibilityAction: ({ nativeEvent }) =>
      actions.find(({ name }) => name === nativeEvent.actionName)?.run(),
  };
}
