import type { CSSProperties, ReactNode } from 'react';
import { fontOf } from '../../toast/dom/styles/theme';
import { useStyles } from '../../toast/dom/styles/useStyles';
import { useSettings, useStore } from '../../toast/react/useStore';
import type { BadgeViewProps } from '../react/props';
import { useBadgeView } from '../react/useBadgeView';
import { INBOX_CSS } from './inboxCss';

export interface InboxBadgeProps extends BadgeViewProps {
  /** A class for the badge. @default none */
  className?: string;
  /** The badge's style, such as its position on a bell. @default none */
  style?: CSSProperties;
}

const SHEETS = [INBOX_CSS];

/**
 * The number of unread messages, or nothing when there are none.
 *
 * @example
 * <button onClick={openInbox}>
 *   Inbox <InboxBadge inbox={inbox} />
 * </button>
 */
export function InboxBadge(props: InboxBadgeProps): ReactNode {
  const { text, accessibleName } = useBadgeView(props, ['className', 'style']);
  const settings = useSettings(useStore());
  const styled = useStyles(SHEETS, settings);
  if (!text) return null;

  return (
    <span
      ref={styled}
      role="img"
      aria-label={accessibleName}
      className={`melba-inbox-badge ${props.className ?? ''}`}
      style={{ ...fontOf(settings), ...props.style }}
      data-testid={props.testID ?? 'melba-inbox-badge'}
    >
      {text}
    </span>
  );
}
