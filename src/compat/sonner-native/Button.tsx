import type { ReactNode } from 'react';
import { Platform, Pressable, StyleSheet, View, type ViewProps } from 'react-native';
import { usePress } from '../../toast/native/usePress';

const TARGET_PT = 44;

interface ButtonProps extends Pick<ViewProps, 'style' | 'aria-label' | 'children'> {
  onPress(): void;
}

/** A button that looks as small as its style says, with a full-size touch target. */
export function Button({ onPress, style, children, ...props }: ButtonProps): ReactNode {
  return (
    <Pressable
      {...props}
      {...usePress(() => onPress())}
      {...(Platform.OS === 'web' && { dataSet: { melbaControl: '' } })}
      role="button"
      style={[styles.button, style]}
    >
      {/* react-native-web has no `hitSlop`. */}
      <View collapsable={false} style={styles.target} />
      {children}
    </Pressable>
  );
}

const styles = StyleSheet.create({
  button: { justifyContent: 'center' },
  target: {
    position: 'absolute',
    alignSelf: 'center',
    width: '100%',
    minWidth: TARGET_PT,
    height: TARGET_PT,
  },
});
