import { useContext, type ReactNode } from 'react';
import { hasCloseButton } from '../../core/input/options';
import type { Settings } from '../../core/input/settings';
import { toNode } from '../../core/input/text';
import { closeRow, handlerOf, press, type Pressable } from '../../core/state/userActions';
import type { ToastPatch, ToastRequest, ToastState, ToastType } from '../../core/types';
import { RowContext, TEST_ID } from '../row/RowContent';
import { useSettings, useStore } from '../useStore';

export interface ToastCardProps<Style = unknown> extends ToastPatch<Style> {
  /** The number of repeats, shown from 2 up. @default 1 */
  count?: number;
  /** The card's colour scheme. @default the Toaster's */
  theme?: Settings['theme'];
  /** Ties the card to a toast that is on screen, so that its buttons close it. @default its row's */
  rowId?: number;
}

export interface Card {
  settings: Settings;
  theme: Settings['theme'];
  type: ToastType;
  title: ReactNode;
  description: ReactNode;
  /** The text of the repeat count, if there is one. */
  count?: string;
  testID?: string;
  /** Missing for a card that stands inline. */
  rowId?: number;
  isFolded: boolean;
  /** The row handles a press on a card that is inside one. */
  isInRow: boolean;
  hasCloseButton: boolean;
  press(part: Pressable): void;
  close(): void;
}

/** What a card says and does, in either renderer, in a row or inline. */
export function useCard(props: ToastCardProps): Card {
  const store = useStore();
  const settings = useSettings(store);
  const row = useContext(RowContext);
  const { type = 'default', count = 1, rowId = row?.rowId } = props;

  return {
    settings,
    theme: props.theme ?? settings.theme,
    type,
    title: toNode(props.title) ?? settings.labels[type],
    description: toNode(props.description),
    count: count > 1 ? settings.labels.count.replace('{count}', String(count)) : undefined,
    testID: row?.isCustom ? undefined : (props.testID ?? TEST_ID),
    rowId,
    isFolded: row?.isFolded ?? false,
    isInRow: row !== undefined,
    hasCloseButton: hasCloseButton(props as ToastRequest),
    press(part) {
      const onPress = handlerOf(props, part);
      if (rowId === undefined) onPress?.();
      else press(store, rowId, part, onPress);
    },
    close() {
      if (rowId === undefined) props.onClose?.('close', props as ToastState);
      else closeRow(store, rowId, 'close');
    },
  };
}
