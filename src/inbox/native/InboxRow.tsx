import type { ReactNode } from 'react';
import { Platform, Pressable, StyleSheet, Text, View } from 'react-native';
import type { ToastColors } from '../../toast/core/input/settings';
import { Glyph } from '../../toast/native/card/Glyph';
import { CLOSE, GLYPHS } from '../../toast/react/card/glyphs';
import { accentTokenOf } from '../../toast/react/card/palette';
import { passFocusOn } from '../browser/passFocusOn';
import type { ItemView } from '../react/useInboxView';

interface InboxRowProps {
  view: ItemView;
  colors: ToastColors;
  fontFamily: string | undefined;
}

export function InboxRow({ view, colors, fontFamily }: InboxRowProps): ReactNode {
  const { item, body } = view;
  const strokes = GLYPHS[item.type];
  const plain = { color: colors.text, fontFamily };
  const muted = { color: colors.muted, fontFamily };

  function remove(): void {
    if (Platform.OS === 'web') passFocusOn();
    view.remove();
  }

  return (
    <Pressable
      accessible={false}
      tabIndex={-1}
      onPress={view.press}
      style={({ pressed }) => [
        styles.row,
        { borderColor: colors.border },
        pressed && styles.pressed,
      ]}
    >
      {strokes && (
        <Glyph strokes={strokes} color={colors.surface} disc={colors[accentTokenOf(item.type)]} />
      )}
      <View style={styles.text}>
        {typeof body === 'string' ? <Text style={plain}>{body}</Text> : body}
        <Pressable role="button" aria-label={view.spoken} onPress={view.press} style={styles.lines}>
          {body == null && (
            <Text style={[styles.title, !item.read && styles.bold, plain]}>{view.title} </Text>
          )}
          {body == null && item.description !== undefined && (
            <Text style={[styles.description, muted]}>{item.description} </Text>
          )}
          <Text style={[styles.age, muted]}>{view.age}</Text>
        </Pressable>
      </View>
      {!item.read && (
        <View testID="melba-unread" style={[styles.dot, { backgroundColor: colors.info }]} />
      )}
      <Pressable
        role="button"
        aria-label={view.removeLabel}
        {...{ dataSet: { slot: 'remove' } }}
        onPress={remove}
        style={styles.remove}
      >
        <Glyph strokes={CLOSE} color={colors.muted} />
      </Pressable>
    </Pressable>
  );
}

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
  text: { flex: 1, gap: 2 },
  lines: { gap: 2 },
  title: { fontSize: 15, lineHeight: 20 },
  bold: { fontWeight: '600' },
  description: { fontSize: 14, lineHeight: 20 },
  age: { fontSize: 12, lineHeight: 18 },
  dot: { width: 8, height: 8, marginTop: 6, borderRadius: 4 },
  remove: { padding: 12, margin: -12 },
});
