import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { PALETTES } from '../theme';

export function RaspberryRing({ children }: { children: ReactNode }) {
  return <View style={styles.ring}>{children}</View>;
}

const styles = StyleSheet.create({
  ring: { padding: 4, borderRadius: 20, backgroundColor: PALETTES.light.berry },
});
