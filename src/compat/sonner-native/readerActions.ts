import { Platform, type ViewProps } from 'react-native';

export interface ReaderAction {
  name: 'activate' | 'action' | 'cancel' | 'dismiss';
  label?: string;
  run(): void;
}

/** The props that offer a screen reader these actions. */
export function readerProps(given: (ReaderAction | false | undefined)[]): ViewProps {
  const actions = given
    .filter((action) => !!action)
    // Older versions of React Native give VoiceOver an action's name, and not its label.
    .map((action) => (Platform.OS === 'ios' ? { ...action, name: action.label! } : action));
  return {
    accessibilityActions: actions.map(({ name, label }) => ({ name, label })),
    onAccessibilityAction: ({ nativeEvent }) =>
      actions.find(({ name }) => name === nativeEvent.actionName)?.run(),
  };
}
