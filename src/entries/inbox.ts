'use client';

export type { InboxLabels } from '../inbox/react/labels';
export { Inbox, type InboxProps } from '../inbox/native/Inbox';
export { InboxBadge, type InboxBadgeProps } from '../inbox/native/InboxBadge';
