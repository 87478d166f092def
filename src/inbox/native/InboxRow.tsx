import { useCallback, type ReactNode } from 'react';
import {
  Image,
  Platform,
  Pressable,
  StyleSheet,
  Text,
  View,
  type GestureResponderEvent,
} from 'react-native';
import { Glyph } from '../../toast/native/card/Glyph';
import { CLOSE, GLYPHS } from '../../toast/react/card/glyphs';
import { accentTokenOf } from '../../toast/react/card/palette';
import { focusNextRow } from '../browser/panel';
import { MESSAGE_GLYPH, useAvatar } from '../react/icons';
import { useBody } from '../react/useBody';
import { memoRow, type ItemView } from '../react/useInboxView';
import { textStyleOf, type Theme } from './theme';

interface RowProps {
  view: ItemView;
  theme: Theme;
}

function Icon({ view: { item, iconSize }, theme }: RowProps): ReactNode {
  const { uri, onError } = useAvatar(item);
  const strokes = GLYPHS[item.type];
  const size = { width: iconSize, height: iconSize };

  function renderIcon(): ReactNode {
    if (uri) return <Image source={{ uri }} onError={onError} style={size} />;
    if (!strokes) return <Glyph strokes={MESSAGE_GLYPH} color={theme.muted} />;
    return <Glyph strokes={strokes} color={theme.surface} disc={theme[accentTokenOf(item.type)]} />;
  }

  return (
    <View
      aria-hidden
      style={[styles.icon, size, { borderRadius: iconSize / 2, backgroundColor: theme.border }]}
    >
      {renderIcon()}
    </View>
  );
}

function Row({ view, theme }: RowProps): ReactNode {
  const { item, actions } = view;
  const wrapInText = useCallback(
    (node: ReactNode) =>
      typeof node === 'string' || typeof node === 'number' ? (
        <Text style={textStyleOf(theme, 'text')}>{node}</Text>
      ) : (
        node
      ),
    [theme],
  );
  const { body, showsText } = useBody(view, wrapInText);
  const muted = textStyleOf(theme, 'muted');

  const press = (event: GestureResponderEvent) => actions.press(item, event);
  const remove = (event: GestureResponderEvent) =>
    actions.remove(item, event, Platform.OS === 'web' ? focusNextRow : undefined);

  return (
    <Pressable
      accessible={false}
      tabIndex={-1}
      onPress={press}
      style={({ pressed }) => [
        styles.row,
        { borderColor: theme.border },
        pressed && styles.pressed,
      ]}
    >
      {view.iconSize > 0 && <Icon view={view} theme={theme} />}
      <View style={styles.text}>
        {body}
        <Pressable
          role="button"
          aria-label={view.accessibleName}
          onPress={press}
          style={styles.lines}
        >
          {showsText && (
            <Text style={[styles.title, !item.read && styles.bold, textStyleOf(theme, 'text')]}>
              {view.title}{' '}
            </Text>
          )}
          {showsText && item.description !== undefined && (
            <Text style={[styles.description, muted]}>{item.description} </Text>
          )}
          <Text style={[styles.age, muted]}>{view.age}</Text>
        </Pressable>
      </View>
      {!item.read && (
        <View testID="melba-unread" style={[styles.dot, { backgroundColor: theme.info }]} />
      )}
      <Pressable
        role="button"
        aria-label={view.removeLabel}
        {...{ dataSet: { slot: 'remove' } }}
        onPress={remove}
        style={styles.remove}
      >
        <Glyph strokes={CLOSE} color={theme.muted} />
      </Pressable>
    </Pressable>
  );
}

export const InboxRow = /* @__PURE__ */ memoRow(Row);

const styles = StyleSheet.create({
  row: {
    flexDirection: 'row',
    alignItems: 'flex-start',
    gap: 12,
    paddingVertical: 14,
    paddingHorizontal: 16,
    borderTopWidth: StyleSheet.hairlineWidth,
  },
  pressed: { opacity: 0.6 },
  icon: { alignItems: 'center', justifyContent: 'center', overflow: 'hidden' },
  text: { flex: 1, gap: 2 },
  lines: { gap: 2 },
  title: { fontSize: 15, lineHeight: 20 },
  bold: { fontWeight: '600' },
  description: { fontSize: 14, lineHeight: 20 },
  age: { fontSize: 12, lineHeight: 18 },
  dot: { width: 8, height: 8, marginTop: 6, borderRadius: 4 },
  remove: { padding: 12, margin: -12 },
});
