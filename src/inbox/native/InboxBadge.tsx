import type { ReactNode } from 'react';
import { StyleSheet, Text, View, type StyleProp, type ViewStyle } from 'react-native';
import { BADGE } from '../../toast/react/card/palette';
import { useSettings, useStore } from '../../toast/react/useStore';
import type { BadgeViewProps } from '../react/props';
import { useBadgeView } from '../react/useBadgeView';

export interface InboxBadgeProps extends BadgeViewProps {
  /** The badge's style, such as its position on a bell. @default none */
  style?: StyleProp<ViewStyle>;
}

/**
 * The number of unread messages, or nothing when there are none.
 *
 * @example
 * <InboxBadge inbox={inbox} style={{ position: 'absolute', top: -4, right: -8 }} />
 */
export function InboxBadge(props: InboxBadgeProps): ReactNode {
  const { text, accessibleName } = useBadgeView(props, ['style']);
  const { fontFamily } = useSettings(useStore());
  if (!text) return null;

  return (
    <View
      accessible
      role="img"
      aria-label={accessibleName}
      testID={props.testID ?? 'melba-inbox-badge'}
      style={[styles.badge, props.style]}
    >
      <Text style={[styles.text, { fontFamily }]}>{text}</Text>
    </View>
  );
}

const styles = StyleSheet.create({
  badge: {
    alignSelf: 'flex-start',
    minWidth: 18,
    paddingHorizontal: 5,
    borderRadius: 99,
    backgroundColor: BADGE.surface,
  },
  text: { color: BADGE.text, fontSize: 11, lineHeight: 18, fontWeight: '700', textAlign: 'center' },
});
