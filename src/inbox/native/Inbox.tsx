import { useRef, type ReactNode } from 'react';
import {
  FlatList,
  Platform,
  Pressable,
  StyleSheet,
  Text,
  View,
  type StyleProp,
  type ViewStyle,
} from 'react-native';
import { usePalette } from '../../toast/native/card/useColors';
import { RADIUS_PT } from '../../toast/react/card/palette';
import type { InboxViewProps } from '../react/props';
import { keyOf, useInboxView, type InboxView } from '../react/useInboxView';
import { InboxRow } from './InboxRow';
import { textStyleOf, type Theme } from './theme';
import { Spinner, Status } from './Status';
import { usePaging } from './usePaging';

export interface InboxProps extends InboxViewProps {
  /** The panel's style; it shrinks to its parent, and the list scrolls within it. @default none */
  style?: StyleProp<ViewStyle>;
}

function Header({ view, theme }: { view: InboxView; theme: Theme }): ReactNode {
  const { labels, unread, markAllRead } = view;
  return (
    <View style={styles.header}>
      <Text
        role="heading"
        {...{ 'aria-level': 2 }}
        style={[styles.title, textStyleOf(theme, 'text')]}
      >
        {labels.title}
      </Text>
      {markAllRead && (
        <Pressable role="button" onPress={markAllRead} style={styles.button}>
          <Text style={[styles.label, textStyleOf(theme, unread ? 'text' : 'muted')]}>
            {labels.markAllRead}
          </Text>
        </Pressable>
      )}
    </View>
  );
}

/**
 * The list of an inbox's messages.
 *
 * @example
 * <Inbox inbox={inbox} onItemPress={(item) => open(item.data)} />
 */
export function Inbox(props: InboxProps): ReactNode {
  const view = useInboxView(props, ['style']);
  const { settings, hasRemote, emptyText } = view;
  const theme = { ...usePalette(settings), fontFamily: settings.fontFamily };
  const statusRegion = useRef<HTMLElement>(null);
  const onViewableItemsChanged = usePaging(view, statusRegion);

  return (
    <View
      role="region"
      aria-label={view.labels.title}
      tabIndex={-1}
      {...{ dataSet: { melbaInbox: '' } }}
      {...{
        [Platform.OS === 'web' ? 'onPointerDown' : 'onTouchStart']: view.actions.onPointerDown,
      }}
      testID={props.testID ?? 'melba-inbox'}
      style={[
        styles.panel,
        { backgroundColor: theme.surface, borderColor: theme.border },
        props.style,
      ]}
    >
      {view.hasHeader && <Header view={view} theme={theme} />}
      <FlatList
        data={view.items}
        keyExtractor={keyOf}
        renderItem={({ item }) => <InboxRow view={view.viewOf(item)} theme={theme} />}
        {...(hasRemote && { refreshing: view.isRefreshing, onRefresh: view.refresh })}
        onViewableItemsChanged={onViewableItemsChanged}
        ListEmptyComponent={
          emptyText === undefined ? undefined : (
            <Text style={[styles.empty, textStyleOf(theme, 'muted')]}>{emptyText || ' '}</Text>
          )
        }
        ListFooterComponent={
          view.hasSpinnerAtEnd ? <Spinner view={view} theme={theme} /> : undefined
        }
        style={[
          view.status && view.items.length === 0 && styles.collapsed,
          !view.hasHeader && styles.noTopLine,
        ]}
      />
      {hasRemote && <Status view={view} theme={theme} region={statusRegion} />}
    </View>
  );
}

const styles = StyleSheet.create({
  panel: {
    flexShrink: 1,
    borderRadius: RADIUS_PT,
    borderWidth: StyleSheet.hairlineWidth,
    overflow: 'hidden',
  },
  // The button moves to a line of its own before a word of the title has to be split.
  header: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    minHeight: 52,
    paddingVertical: 4,
  },
  title: {
    flexGrow: 1,
    flexShrink: 1,
    marginTop: 11,
    marginStart: 16,
    fontSize: 17,
    lineHeight: 22,
    fontWeight: '700',
  },
  button: { flexShrink: 1, minHeight: 44, justifyContent: 'center', paddingHorizontal: 16 },
  label: { fontSize: 13, fontWeight: '600' },
  // An empty list must not grow, or it would push the status to the bottom of a tall panel.
  collapsed: { flexGrow: 0 },
  noTopLine: { marginTop: -StyleSheet.hairlineWidth },
  empty: { padding: 32, paddingBottom: 48, fontSize: 14, textAlign: 'center' },
});
