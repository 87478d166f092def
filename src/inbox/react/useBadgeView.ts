import { isAmount, isObject, isString } from '../../toast/core/input/checks';
import { warnAboutProps } from '../../toast/core/input/warnings';
import { countLabel, readLabels } from './labels';
import type { BadgeViewProps } from './props';
import { useInbox } from './useInbox';

/** The badge's text is empty while nothing is unread. */
export function useBadgeView(
  props: BadgeViewProps,
  ownProps: string[],
): { text: string; accessibleName: string } {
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
    accessibleName: countLabel(readLabels(props.labels), 'unreadCount', unread),
  };
}
