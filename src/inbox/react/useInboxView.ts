import { memo, type FunctionComponent } from 'react';
import {
  checkEach,
  isBoolean,
  isFunction,
  isObject,
  isString,
} from '../../toast/core/input/checks';
import { isTheme, type Settings } from '../../toast/core/input/settings';
import { warnAboutProps } from '../../toast/core/input/warnings';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';
import { attempt } from '../../toast/core/report';
import { useSettings, useStore } from '../../toast/react/useStore';
import type { InboxItem } from '../core/types';
import { iconSizeOf } from './icons';
import { fillIn, readLabels, type Labels } from './labels';
import type { InboxViewProps } from './props';
import { useAge } from './useAge';
import { useInbox } from './useInbox';
import { useItemActions, type ItemActions } from './useItemActions';
import { useLoading, type Loading } from './useLoading';

/**
 * All that a row depends on. It holds finished strings and not the `labels` object, so that an
 * inline `labels` prop does not render every row again.
 */
export interface ItemView {
  item: InboxItem;
  title: string;
  age: string;
  /** The name of the item's button. */
  accessibleName: string;
  removeLabel: string;
  /** It is 0 in a list with no icons. */
  iconSize: number;
  renderItem: InboxViewProps['renderItem'];
  actions: ItemActions;
}

export interface InboxView extends Loading {
  items: readonly InboxItem[];
  unread: number;
  settings: Settings;
  labels: Labels;
  hasHeader: boolean;
  /**
   * The text of an empty list. It is `''` until the storage has been read, so that "Nothing here
   * yet" does not flash, and `undefined` if there are rows or a status.
   */
  emptyText: string | undefined;
  actions: ItemActions;
  /** Missing where there is nothing to mark. */
  markAllRead: (() => void) | undefined;
  viewOf(item: InboxItem): ItemView;
}

/** The ids 1 and '1' are two items, but React would turn both into the same key. */
export const keyOf = ({ id }: InboxItem): string => JSON.stringify(id);

/** What an inbox says and does, in either renderer. `ownProps` are those that the renderer adds. */
export function useInboxView(props: InboxViewProps, ownProps: string[]): InboxView {
  if (process.env.NODE_ENV !== 'production') {
    warnAboutProps('Inbox', props, ['inbox', 'locale', ...ownProps], {
      labels: isObject,
      testID: isString,
      theme: isTheme,
      header: isBoolean,
      ...checkEach(['onItemPress', 'renderItem'], isFunction),
    });
  }
  const { inbox, renderItem } = props;
  const state = useInbox(inbox);
  const { items, unread, ready } = state;
  const toaster = useSettings(useStore());
  const settings = { ...toaster, theme: props.theme ?? toaster.theme };
  const labels = readLabels(props.labels);
  const ageOf = useAge(labels, props.locale);
  const actions = useItemActions(props);
  const loading = useLoading(inbox, state);
  const iconSize = iconSizeOf(items);

  function viewOf(item: InboxItem): ItemView {
    const title = item.title || settings.labels[item.type];
    const age = ageOf(item.createdAt);
    const accessibleName = [!item.read && labels.unread, title, item.description, age]
      .filter(Boolean)
      .join('. ');
    const removeLabel = fillIn(labels.remove, title);
    return { item, title, age, accessibleName, removeLabel, iconSize, renderItem, actions };
  }

  // A closed inbox throws, which must not crash a list that is still on screen.
  const markAllRead = () => attempt(() => inbox.markAllRead());
  const emptyText = ready ? labels.empty : '';

  return {
    ...loading,
    items,
    unread,
    settings,
    labels,
    actions,
    viewOf,
    hasHeader: props.header !== false,
    emptyText: items.length > 0 || loading.status ? undefined : emptyText,
    markAllRead: items.length > 0 || unread > 0 ? markAllRead : undefined,
  };
}

/**
 * `memo` for a row. The list makes new prop objects at each render, so their fields are compared.
 */
export function memoRow<Props extends Record<keyof Props, object>>(
  Row: FunctionComponent<Props>,
): FunctionComponent<Props> {
  return memo(Row, (before, after) =>
    (Object.keys(after) as (keyof Props)[]).every(
      (name) => keepIfShallowEqual(before[name], after[name]) === before[name],
    ),
  );
}
