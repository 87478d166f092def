'use client';

export type { InboxLabels } from '../notify/inboxLabels';
export { Inbox, type InboxProps } from './Inbox';
export { InboxBadge, type InboxBadgeProps } from './InboxBadge';
