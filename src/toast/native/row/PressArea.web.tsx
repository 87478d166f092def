import { useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { StyleSheet, View, type ViewProps, type ViewStyle } from 'react-native';
import { isPlainClick } from '../../browser/row/eventOwner';
import { useHeight } from '../../browser/row/useHeight';
import { useLongPress } from '../../browser/row/useLongPress';
import { useRowAria } from '../../browser/row/useRowAria';
import type { ToastState } from '../../core/types';
import { RADIUS_PT } from '../../react/card/palette';
import type { Row } from '../../react/row/useRow';

export interface PressAreaProps extends Pick<ViewProps, 'style'> {
  toast: ToastState;
  row: Row;
  dir?: 'ltr' | 'rtl';
  /** Missing while the row is folded, and so does not have its own height. */
  onHeight?(height: number): void;
  /** Gets the id that the card's title needs, to name the row. */
  children(titleId?: string): ReactNode;
}

/**
 * The part of a row that is pressed, focused and read out. It is not a `Pressable`, which would take
 * the clicks of links and controls, and needs events that the layer keeps from the document.
 */
export function PressArea({
  toast,
  row,
  dir,
  style,
  onHeight,
  children,
}: PressAreaProps): ReactNode {
  const { aria, titleId, spoken } = useRowAria(toast, row.testID !== undefined);
  // react-native-web's `onLayout` measures from a timer, which can force a layout.
  const ref = useRef<HTMLDivElement>(null);
  useHeight(ref, onHeight);
  const webProps = {
    ref,
    ...aria,
    ...useLongPress(row.onLongPress),
    dir,
    dataSet: { melbaRow: toast.rowId },
    onClick: (event: MouseEvent) => isPlainClick(event) && row.onTap(),
    onKeyDown: ({ key, target, currentTarget }: KeyboardEvent) =>
      key === 'Enter' && target === currentTarget && row.onTap(),
  };

  return (
    <>
      <View
        {...(webProps as object)}
        tabIndex={0}
        testID={row.testID}
        style={[styles.row, toast.onPress && styles.pressable, style]}
      >
        {children(titleId)}
      </View>
      {spoken}
    </>
  );
}

const styles = StyleSheet.create({
  row: { borderRadius: RADIUS_PT, userSelect: 'none' } as ViewStyle,
  pressable: { cursor: 'pointer' },
});
