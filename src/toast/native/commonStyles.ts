import { StyleSheet } from 'react-native';

// react-native-web understands `box-none` only in a style sheet, not in an inline style.
export const touches = StyleSheet.create({
  all: { pointerEvents: 'auto' },
  childrenOnly: { pointerEvents: 'box-none' },
  none: { pointerEvents: 'none' },
});
