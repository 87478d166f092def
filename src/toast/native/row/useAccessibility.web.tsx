import type { ReactNode } from 'react';
import { StyleSheet, Text, type ViewStyle } from 'react-native';
import { useRowAria } from '../../browser/row/useRowAria';
import type { ToastState } from '../../core/types';
import { RADIUS } from '../../react/card/palette';

/** What makes a row reachable and readable, which each platform spells in its own way. */
export interface Accessibility {
  props: object;
  style?: ViewStyle;
  /** An element for screen readers alone. */
  spoken?: ReactNode;
}

export function useAccessibility(
  toast: ToastState,
  dir: string | undefined,
  _dismiss: () => void,
): Accessibility {
  const { aria, spoken } = useRowAria(toast);
  return {
    props: { ...aria, dir, dataSet: { melbaRow: toast.rowId } },
    style: toast.onPress ? styles.row : { ...styles.row, cursor: 'auto' },
    spoken: spoken && (
      <Text role={spoken.role} style={styles.unseen}>
        {spoken.text}
      </Text>
    ),
  };
}

const styles = StyleSheet.create({
  row: { borderRadius: RADIUS, userSelect: 'none' } as ViewStyle,
  unseen: { position: 'absolute', width: 1, height: 1, overflow: 'hidden', opacity: 0 },
});
