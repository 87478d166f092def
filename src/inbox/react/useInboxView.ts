import { useEffect, useState, type ReactNode } from 'react';
import { checkEach, isAmount, isFunction, isObject, isString } from '../../toast/core/input/checks';
import { isTheme, type Settings } from '../../toast/core/input/settings';
import { warnAboutProps } from '../../toast/core/input/warnings';
import { attempt } from '../../toast/core/report';
import { drawWith } from '../../toast/react/drawWith';
import { useSettings, useStore } from '../../toast/react/useStore';
import type { InboxItem, InboxState, InboxStore } from '../core/types';
import { ageOf, fillIn, MINUTE, readLabels, type InboxLabels } from './labels';
import { useInbox } from './useInbox';

interface SharedProps {
  /** The inbox from `createInbox()`. */
  inbox: InboxStore;
  /** Every word that it shows or speaks. @default English */
  labels?: Partial<InboxLabels>;
  /** The `testID`, or `data-testid` on the web. @default 'melba-inbox' or 'melba-inbox-badge' */
  testID?: string;
}

export interface InboxViewProps extends SharedProps {
  /** The colour scheme. @default the Toaster's */
  theme?: Settings['theme'];
  /** Runs when an item is pressed, which also marks it read. @default none */
  onItemPress?(item: InboxItem): void;
  /** Draws an item's body in place of its title and description. @default none */
  renderItem?(item: InboxItem): ReactNode;
}

export interface BadgeViewProps extends SharedProps {
  /** The greatest number shown; more is "99+". @default 99 */
  max?: number;
}

export interface ItemView {
  item: InboxItem;
  title: string;
  age: string;
  /** The name of the item's button. */
  spoken: string;
  removeLabel: string;
  /** What `renderItem` drew, if there is one. */
  body: ReactNode;
  press(): void;
  remove(): void;
}

interface InboxView extends InboxState {
  settings: Settings;
  labels: InboxLabels;
  markAllRead(): void;
  drawItem(item: InboxItem, drawRow: (view: ItemView) => ReactNode): ReactNode;
}

/** What an inbox says and does, in either renderer. `ownProps` are those that the renderer adds. */
export function useInboxView(props: InboxViewProps, ownProps: string[]): InboxView {
  if (process.env.NODE_ENV !== 'production') {
    warnAboutProps('Inbox', props, ['inbox', ...ownProps], {
      labels: isObject,
      testID: isString,
      theme: isTheme,
      ...checkEach(['onItemPress', 'renderItem'], isFunction),
    });
  }
  const { inbox, onItemPress, renderItem } = props;
  const state = useInbox(inbox);
  const toaster = useSettings(useStore());
  const settings = { ...toaster, theme: props.theme ?? toaster.theme };
  const labels = readLabels(props.labels);

  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), MINUTE / 2);
    return () => clearInterval(timer);
  }, []);

  function viewOf(item: InboxItem, body?: ReactNode): ItemView {
    const title = item.title || settings.labels[item.type];
    const age = ageOf(item.createdAt, now, labels);
    return {
      item,
      title,
      age,
      spoken: [!item.read && labels.unread, title, item.description, age]
        .filter(Boolean)
        .join('. '),
      removeLabel: fillIn(labels.remove, title),
      body,
      press() {
        attempt(() => inbox.markRead(item.id));
        onItemPress?.(item);
      },
      remove: () => attempt(() => inbox.remove(item.id)),
    };
  }

  const drawItem: InboxView['drawItem'] = (item, drawRow) =>
    renderItem
      ? drawWith(renderItem, item, (body) => drawRow(viewOf(item, body)))
      : drawRow(viewOf(item));

  // A closed inbox throws, which must not crash a list that is still on screen.
  const markAllRead = () => attempt(() => inbox.markAllRead());

  return { ...state, settings, labels, drawItem, markAllRead };
}

/** The badge's text is empty while nothing is unread. */
export function useBadgeView(
  props: BadgeViewProps,
  ownProps: string[],
): { text: string; spoken: string } {
  if (process.env.NODE_ENV !== 'production') {
    warnAboutProps('InboxBadge', props, ['inbox', ...ownProps], {
      labels: isObject,
      testID: isString,
      max: isAmount,
    });
  }
  const { unread } = useInbox(props.inbox);
  const { max = 99 } = props;
  return {
    text: unread > max ? `${max}+` : String(unread || ''),
    spoken: fillIn(readLabels(props.labels).unreadCount, unread),
  };
}
