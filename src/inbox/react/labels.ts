import { checkEach, isString, keepValid } from '../../toast/core/input/checks';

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
  unreadCount: string;
  /** Shown when there are no items. @default 'Nothing here yet' */
  empty: string;
  /** An age of under a minute. @default 'Just now' */
  justNow: string;
  /** An age in minutes. @default '{count} min ago' */
  minutesAgo: string;
  /** An age in hours. @default '{count} h ago' */
  hoursAgo: string;
  /** An age in days; past a week the date is shown. @default '{count} d ago' */
  daysAgo: string;
}

const LABELS: InboxLabels = {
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
};

export const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export function readLabels(labels: unknown): InboxLabels {
  const checks = checkEach(Object.keys(LABELS), isString);
  return { ...LABELS, ...keepValid<InboxLabels>(labels, checks, 'inbox label') };
}

/** By a function, since `replace` would give a `$` in the user's text a meaning. */
export function fillIn(label: string, value: string | number): string {
  return label.replace(/\{(count|title)\}/, () => String(value));
}

// Hermes has no `Intl.RelativeTimeFormat`.
export function ageOf(createdAt: number, now: number, labels: InboxLabels): string {
  const age = now - createdAt;
  if (age < MINUTE) return labels.justNow;
  if (age < HOUR) return fillIn(labels.minutesAgo, Math.floor(age / MINUTE));
  if (age < DAY) return fillIn(labels.hoursAgo, Math.floor(age / HOUR));
  if (age < 7 * DAY) return fillIn(labels.daysAgo, Math.floor(age / DAY));
  return new Date(createdAt).toLocaleDateString();
}
