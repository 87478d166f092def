import { checkEach, isFunction, isString, keepValid } from '../../toast/core/input/checks';
import { warnOnce } from '../../toast/core/report';

export interface InboxLabels {
  /** The heading. @default 'Inbox' */
  title: string;
  /** The button in the heading. @default 'Mark all read' */
  markAllRead: string;
  /** The name of an item's remove button, with `{title}` for its title. @default 'Remove {title}' */
  remove: string;
  /** What screen readers hear before an unread item. @default 'Unread' */
  unread: string;
  /** The name of the badge, with `{count}` for the number. @default '{count} unread' */
  unreadCount: string | ((count: number) => string);
  /** Shown when there are no items. @default 'Nothing here yet' */
  empty: string;
  /** An age of under a minute. @default 'Just now' */
  justNow: string;
  /** An age in minutes. @default '{count} min ago' */
  minutesAgo: string | ((count: number) => string);
  /** An age in hours. @default '{count} h ago' */
  hoursAgo: string | ((count: number) => string);
  /** An age in days; past a week the date is shown. @default '{count} d ago' */
  daysAgo: string | ((count: number) => string);
  /** Shown beside the spinner. @default 'Loading…' */
  loading?: string;
  /** Shown when a load has failed. @default 'Could not load messages' */
  error?: string;
  /** The button that repeats a failed load. @default 'Retry' */
  retry?: string;
}

export type Labels = Required<InboxLabels>;

const LABELS = {
  title: 'Inbox',
  markAllRead: 'Mark all read',
  remove: 'Remove {title}',
  unread: 'Unread',
  unreadCount: '{count} unread',
  empty: 'Nothing here yet',
  justNow: 'Just now',
  minutesAgo: '{count} min ago',
  hoursAgo: '{count} h ago',
  daysAgo: '{count} d ago',
  loading: 'Loading…',
  error: 'Could not load messages',
  retry: 'Retry',
} satisfies Labels;

const COUNT_LABELS = ['unreadCount', 'minutesAgo', 'hoursAgo', 'daysAgo'] as const;

const CHECKS = {
  ...checkEach(Object.keys(LABELS), isString),
  ...checkEach(COUNT_LABELS, (label) => isString(label) || isFunction(label)),
};

export function readLabels(labels: unknown): Labels {
  return { ...LABELS, ...keepValid<Labels>(labels, CHECKS, 'inbox label') };
}

/**
 * The replacement is a function, since `replace` reads `$&` and the like in a string as patterns.
 */
export function fillIn(label: string, value: string | number): string {
  return label.replace(/\{(count|title)\}/, () => String(value));
}

/** If the app's label function throws, the default is used. It warns once, not for every row. */
export function countLabel(
  labels: Labels,
  name: (typeof COUNT_LABELS)[number],
  count: number,
): string {
  const label = labels[name];
  if (isString(label)) return fillIn(label, count);
  try {
    const text: unknown = label(count);
    if (isString(text)) return text;
    throw new TypeError('It has to return a string.');
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      const cause = error instanceof Error ? error.message : '';
      warnOnce(`The inbox label "${name}" failed, so it has its default. ${cause}`);
    }
    return fillIn(LABELS[name], count);
  }
}
