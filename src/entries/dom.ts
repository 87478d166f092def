'use client';

export { CountdownButton, type CountdownButtonProps } from '../countdown/dom/CountdownButton';
export {
  useCountdown,
  type Countdown,
  type CountdownOptions,
} from '../countdown/react/useCountdown';
export type { CountdownLabels } from '../countdown/react/useCountdownButton';
export { Inbox, type InboxProps } from '../inbox/dom/Inbox';
export { InboxBadge, type InboxBadgeProps } from '../inbox/dom/InboxBadge';
export type { InboxLabels } from '../inbox/react/labels';
export * from '../toast/dom/api';
export { ToastCard } from '../toast/dom/card/ToastCard';
export type { ToasterProps } from '../toast/dom/props';
export { Toaster } from '../toast/dom/Toaster';
export { useToastInsets } from '../toast/react/host/useToastInsets';
export type * from '../toast/react/publicTypes';
export { useToasts } from '../toast/react/useToasts';
