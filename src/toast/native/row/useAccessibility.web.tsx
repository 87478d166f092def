import type { ReactNode, SyntheticEvent } from 'react';
import { StyleSheet, Text, type ViewStyle } from 'react-native';
import { comesFrom, LINKS_AND_FIELDS } from '../../browser/row/isPlainClick';
import { useContentKey } from '../../browser/row/useContentKey';
import { useRowAria } from '../../browser/row/useRowAria';
import type { ToastState } from '../../core/types';
import { RADIUS } from '../../react/card/palette';

/** What makes a row reachable and readable, which each platform spells in its own way. */
export interface Accessibility {
  props: object;
  style?: ViewStyle;
  /** An element for screen readers alone. */
  spoken?: ReactNode;
  /** Keeps the page's ways with text and controls from harming the row's content. */
  guard?(content: ReactNode): ReactNode;
}

/** The row's `Pressable` would take a link's click for a press, and keep it from a router. */
function keepFromRow(event: SyntheticEvent): void {
  // This ends the event for React alone.
  if (comesFrom(event, LINKS_AND_FIELDS)) event.isPropagationStopped = () => true;
}

const NO_BOX = { display: 'contents' };

export function useAccessibility(
  toast: ToastState,
  dir: string | undefined,
  _dismiss: () => void,
): Accessibility {
  const { aria, spoken } = useRowAria(toast);
  const key = useContentKey(toast);
  return {
    guard: (content) => (
      <div key={key} style={NO_BOX} onClick={keepFromRow} onKeyDown={keepFromRow}>
        {content}
      </div>
    ),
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
