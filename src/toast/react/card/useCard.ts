import { useContext, type ReactNode } from 'react';
import { isAmount, keepValid } from '../../core/input/checks';
import { hasCloseButton, readOptions } from '../../core/input/options';
import { isTheme, type Settings } from '../../core/input/settings';
import { closeRow, handlerOf, press, type Pressable } from '../../core/state/userActions';
import type { ToastPatch, ToastRequest, ToastState, ToastType } from '../../core/types';
import { drawText } from '../drawText';
import { RowContext, TEST_ID } from '../row/RowContent';
import { useSettings, useStore } from '../useStore';
import { ICON_SIZE } from './glyphs';
import { hasIcon } from './useIcon';

export interface ToastCardProps<Style = unknown> extends ToastPatch<Style> {
  /** The number of repeats, shown from 2 up. @default 1 */
  count?: number;
  /** The card's colour scheme. @default the Toaster's */
  theme?: Settings['theme'];
  /** Ties the card to a toast that is on screen, so that its buttons close it. @default its row's */
  rowId?: number;
}

/** The width that the icon, or the close button, takes from the text. */
const SIDE_WIDTH = ICON_SIZE + 12;

export interface Card extends Pick<
  ToastRequest,
  'accent' | 'numberOfLines' | 'maxFontSizeMultiplier'
> {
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
  /** The padding that puts centred text in the middle of the card. */
  balance: { start: number; end: number };
  press(part: Pressable): void;
  close(): void;
}

/** A card takes a toast's options, and whatever else comes with `<ToastCard {...toast} />`. */
function warnAboutCard({ theme, count, ...props }: ToastCardProps): void {
  const ofState = ['rowId', 'status', 'isExiting', 'closeReason', 'heard'];
  readOptions(
    Object.fromEntries(Object.entries(props).filter(([name]) => !ofState.includes(name))),
  );
  keepValid({ theme, count }, { theme: isTheme, count: isAmount }, 'ToastCard prop');
}

/** What a card says and does, in either renderer, in a row or inline. */
export function useCard(props: ToastCardProps): Card {
  const store = useStore();
  const settings = useSettings(store);
  const row = useContext(RowContext);
  const { type = 'default', count = 1, rowId = row?.rowId } = props;

  // An inline card's props have met no check.
  if (process.env.NODE_ENV !== 'production') warnAboutCard(props);
  const { accent, numberOfLines, maxFontSizeMultiplier } = props;
  const look = readOptions({ accent, numberOfLines, maxFontSizeMultiplier });
  const closes = hasCloseButton(props as ToastRequest);
  const hasOnlyText = !props.action && !props.cancel && props.variant !== 'pill';
  const lean = hasOnlyText ? (Number(hasIcon(type, props.icon)) - Number(closes)) * SIDE_WIDTH : 0;

  return {
    ...look,
    settings,
    theme: props.theme ?? settings.theme,
    type,
    title: drawText(props.title) ?? settings.labels[type],
    description: drawText(props.description),
    count: count > 1 ? settings.labels.count.replace('{count}', String(count)) : undefined,
    testID: row?.isCustom ? undefined : (props.testID ?? TEST_ID),
    rowId,
    isFolded: row?.isFolded ?? false,
    isInRow: row !== undefined,
    hasCloseButton: closes,
    balance: { start: Math.max(-lean, 0), end: Math.max(lean, 0) },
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
