import { useContext, useRef } from 'react';
import { isAmount, keepValid } from '../../core/input/checks';
import { hasCloseButton, readOptions } from '../../core/input/options';
import { isTheme, type Settings } from '../../core/input/settings';
import { readText } from '../../core/input/text';
import type { Store } from '../../core/state/store';
import {
  beginTap,
  closeRow,
  endTap,
  handlerOf,
  press,
  type Pressable,
} from '../../core/state/userActions';
import type { ToastPatch, ToastRequest, ToastState, ToastType } from '../../core/types';
import { headlessStoreOf } from '../host/useHeadlessHost';
import { TEST_ID } from '../row/RowContent';
import { RowContext } from '../row/RowContext';
import { useSettings, useStore } from '../useStore';
import { ICON_SIZE_PT } from './glyphs';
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
const SIDE_WIDTH_PT = ICON_SIZE_PT + 12;

/** The event of a press, from either renderer. */
export interface PressEvent {
  timeStamp?: number;
  nativeEvent?: { pageX?: number; pageY?: number; timestamp?: number; detail?: unknown };
}

const timeOf = (event: PressEvent) => event.nativeEvent?.timestamp ?? event.timeStamp ?? 0;

export interface Card extends Pick<
  ToastRequest,
  'accent' | 'numberOfLines' | 'maxFontSizeMultiplier'
> {
  store: Store;
  settings: Settings;
  theme: Settings['theme'];
  type: ToastType;
  /** For `renderText`. */
  title: unknown;
  description: unknown;
  /** The text of the repeat count, if there is one. */
  count?: string;
  testID?: string;
  titleId?: string;
  /** Missing for an inline card, which belongs to no toast. */
  rowId?: number;
  isInRow: boolean;
  /** Whether the card itself takes a press. Inside a row, the row does. */
  isPressable: boolean;
  hasCloseButton: boolean;
  /** The padding that offsets an icon or a close button, so that centred text is in the middle. */
  balance: { start: number; end: number };
  /** Records when a touch or click starts. Missing in a row, which filters double taps itself. */
  onPressStart?(event: PressEvent): void;
  press(part: Pressable, event?: PressEvent): void;
  close(event?: PressEvent): void;
}

/** A card takes a toast's options, and whatever else comes with `<ToastCard {...toast} />`. */
function warnAboutCard({ theme, count, ...props }: ToastCardProps): void {
  const stateFields = ['rowId', 'status', 'isExiting', 'closeReason', 'heard'];
  readOptions(
    Object.fromEntries(Object.entries(props).filter(([name]) => !stateFields.includes(name))),
  );
  keepValid({ theme, count }, { theme: isTheme, count: isAmount }, 'ToastCard prop');
}

/** What a card says and does, in either renderer, in a row or inline. */
export function useCard(props: ToastCardProps): Card {
  const row = useContext(RowContext);
  const { type = 'default', count = 1, rowId = row?.rowId } = props;
  const nearest = useStore();
  const store = headlessStoreOf(rowId) ?? nearest;
  const settings = useSettings(store);

  // An inline card's props do not pass through `toast()`, so they are validated here.
  if (process.env.NODE_ENV !== 'production') warnAboutCard(props);
  const { accent, numberOfLines, maxFontSizeMultiplier } = props;
  const look = readOptions({ accent, numberOfLines, maxFontSizeMultiplier });
  const showsClose = hasCloseButton(props as ToastRequest);
  const hasOnlyText = !props.action && !props.cancel && props.variant !== 'pill';
  const imbalance = hasOnlyText
    ? (Number(hasIcon(type, props.icon)) - Number(showsClose)) * SIDE_WIDTH_PT
    : 0;

  const pressStartedAt = useRef<number>(undefined);

  /**
   * Returns false for the second tap of a double tap that began on another toast, which the user
   * did not mean for this one. A row filters those itself, so this matters only in a headless host.
   */
  function acceptTap(event: PressEvent = {}): boolean {
    const { pageX: x = 0, pageY: y = 0, detail } = event.nativeEvent ?? {};
    // A click that comes from a key has a `detail` of 0.
    if (row || rowId === undefined || detail === 0) return true;
    if (!beginTap(store, rowId, { x, y }, pressStartedAt.current ?? timeOf(event))) return false;
    if (x || y) endTap(store, timeOf(event));
    return true;
  }

  return {
    ...look,
    store,
    settings,
    theme: props.theme ?? settings.theme,
    type,
    title: readText(props.title, type === 'error') ?? settings.labels[type],
    description: readText(props.description, type === 'error'),
    count: count > 1 ? settings.labels.count.replace('{count}', String(count)) : undefined,
    testID: row?.isCustom ? undefined : (props.testID ?? TEST_ID),
    titleId: row?.titleId,
    rowId,
    isInRow: row !== undefined,
    isPressable: !row && Boolean(props.onPress || props.onLongPress),
    hasCloseButton: showsClose,
    balance: { start: Math.max(-imbalance, 0), end: Math.max(imbalance, 0) },
    onPressStart: row ? undefined : (event) => void (pressStartedAt.current = timeOf(event)),
    press(part, event) {
      const onPress = handlerOf(props, part);
      if ((part === 'press' && !onPress) || !acceptTap(event)) return;
      if (rowId === undefined) onPress?.();
      else press(store, rowId, part, onPress);
    },
    close(event) {
      if (rowId === undefined) props.onClose?.('close', props as ToastState);
      else if (acceptTap(event)) closeRow(store, rowId, 'close');
    },
  };
}
