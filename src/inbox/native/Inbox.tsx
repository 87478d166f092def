import type { ReactNode } from 'react';
import {
  FlatList,
  Pressable,
  StyleSheet,
  Text,
  View,
  type StyleProp,
  type ViewStyle,
} from 'react-native';
import { usePalette } from '../../toast/native/card/useColors';
import { RADIUS } from '../../toast/react/card/palette';
import { useInboxView, type InboxViewProps } from '../react/useInboxView';
import { InboxRow } from './InboxRow';

export interface InboxProps extends InboxViewProps {
  /** The panel's style; it shrinks to its parent, and the list scrolls within it. @default none */
  style?: StyleProp<ViewStyle>;
}

/** The list of an inbox's messages. */
export function Inbox(props: InboxProps): ReactNode {
  const { items, unread, ready, settings, labels, drawItem, markAllRead, refreshing } =
    useInboxView(props, ['style']);
  const colors = usePalette(settings);
  const { fontFamily } = settings;
  const refresh = () =>
    void props.inbox.refresh().catch((error) => console.error('[melba]', error));
  const look = { backgroundColor: colors.surface, borderColor: colors.border };

  return (
    <View
      role="region"
      aria-label={labels.title}
      tabIndex={-1}
      {...{ dataSet: { melbaInbox: '' } }}
      testID={props.testID ?? 'melba-inbox'}
      style={[styles.panel, look, props.style]}
    >
      <View style={styles.header}>
        <Text
          role="heading"
          {...{ 'aria-level': 2 }}
          style={[styles.title, { color: colors.text, fontFamily }]}
        >
          {labels.title}
        </Text>
        {items.length > 0 && (
          <Pressable role="button" onPress={markAllRead} style={styles.button}>
            <Text
              style={[styles.label, { color: unread ? colors.text : colors.muted, fontFamily }]}
            >
              {labels.markAllRead}
            </Text>
          </Pressable>
        )}
      </View>
      <FlatList
        data={items}
        refreshing={refreshing}
        onRefresh={refreshing === undefined ? undefined : refresh}
        keyExtractor={({ id }) => JSON.stringify(id)}
        renderItem={({ item }) => (
          <>
            {drawItem(item, (view) => (
              <InboxRow {...{ view, colors, fontFamily }} />
            ))}
          </>
        )}
        ListEmptyComponent={
          <Text style={[styles.empty, { color: colors.muted, fontFamily }]}>
            {ready ? labels.empty : ' '}
          </Text>
        }
      />
    </View>
  );
}

const styles = StyleSheet.create({
  panel: {
    flexShrink: 1,
    borderRadius: RADIUS,
    borderWidth: StyleSheet.hairlineWidth,
    overflow: 'hidden',
  },
  header: { flexDirection: 'row', alignItems: 'center', minHeight: 52 },
  title: { flex: 1, paddingHorizontal: 16, fontSize: 17, fontWeight: '700' },
  button: { flexShrink: 1, minHeight: 44, justifyContent: 'center', paddingHorizontal: 16 },
  label: { fontSize: 13, fontWeight: '600' },
  empty: { padding: 32, paddingBottom: 48, fontSize: 14, textAlign: 'center' },
});
