import type { CSSProperties, ReactNode } from 'react';
import { useStyles } from '../../toast/dom/styles/useStyles';
import { useSettings, useStore } from '../../toast/react/useStore';
import { useBadgeView, type BadgeViewProps } from '../react/useInboxView';
import { INBOX_CSS } from './inboxCss';

export interface InboxBadgeProps extends BadgeViewProps {
  /** A class for the badge. @default none */
  className?: string;
  /** The badge's style, such as its place on a bell. @default none */
  style?: CSSProperties;
}

/** The number of unread messages, or nothing when there are none. */
export function InboxBadge(props: InboxBadgeProps): ReactNode {
  const { text, spoken } = useBadgeView(props);
  useStyles(INBOX_CSS, useSettings(useStore()));
  if (!text) return null;

  return (
    <span
      role="img"
      aria-label={spoken}
      className={`melba-inbox-badge ${props.className ?? ''}`}
      style={props.style}
      data-testid={props.testID ?? 'melba-inbox-badge'}
    >
      {text}
    </span>
  );
}
