import { ScrollView, StyleSheet, Text } from 'react-native';
import { FONTS, useIsWide } from '../theme';
import { CODE_COLORS } from './colors';
import { tokenize } from './tokenize';

export function Code({ code, testID }: { code: string; testID: string }) {
  const size = useIsWide() ? styles.large : styles.small;
  return (
    <ScrollView horizontal style={styles.scroller} contentContainerStyle={styles.content}>
      <Text selectable testID={testID} style={[styles.code, size]}>
        {tokenize(code).map(({ kind, text }, index) => (
          <Text key={index} style={{ color: CODE_COLORS[kind] }}>
            {text}
          </Text>
        ))}
      </Text>
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  scroller: { flexGrow: 0, flexShrink: 0 },
  content: { paddingHorizontal: 20, paddingBottom: 20 },
  code: { fontFamily: FONTS.code },
  large: { fontSize: 14, lineHeight: 23 },
  small: { fontSize: 12, lineHeight: 18 },
});
