import type { ComponentProps } from 'react';
import { StyleSheet } from 'react-native';
import { usePalette } from '../theme';
import { Touchable } from './Touchable';

export function RoundButton(props: ComponentProps<typeof Touchable>) {
  const { border, surface, accent } = usePalette();
  return (
    <Touchable
      {...props}
      style={[styles.button, { borderColor: border, backgroundColor: surface }]}
      activeStyle={{ borderColor: accent }}
    />
  );
}

const styles = StyleSheet.create({
  button: {
    width: 44,
    height: 44,
    alignItems: 'center',
    justifyContent: 'center',
    borderRadius: 22,
    borderWidth: 1,
  },
});
