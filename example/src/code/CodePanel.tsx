import { StyleSheet, View } from 'react-native';
import { Label } from '../ui/Label';
import { Code } from './Code';
import { CODE_COLORS, CODE_SURFACE } from './colors';
import { CopyButton } from './CopyButton';
import { useSnippets } from './useSnippets';

/** The code, beside the demos on a wide screen. */
export function CodePanel() {
  const snippets = Object.values(useSnippets());
  return (
    <View role="region" aria-label="Code" style={styles.panel}>
      {snippets.map(({ title, code, testID }, index) => (
        <View key={title} style={index > 0 ? styles.divided : styles.first}>
          <View style={styles.header}>
            <Label size="small" strong color={CODE_COLORS.punctuation}>
              {title}
            </Label>
            <CopyButton
              text={code}
              name={`the code of ${title.toLowerCase()}`}
              color={CODE_COLORS.punctuation}
            />
          </View>
          <Code code={code} testID={testID} />
        </View>
      ))}
    </View>
  );
}

const styles = StyleSheet.create({
  panel: {
    backgroundColor: CODE_SURFACE.background,
    borderColor: CODE_SURFACE.border,
    borderWidth: 1,
    borderRadius: 22,
    boxShadow: '0 24px 48px -24px rgba(70, 20, 25, 0.45)',
  },
  // Most snippets fit, so the Toaster below seldom jumps.
  first: { minHeight: 262 },
  divided: { borderTopWidth: 1, borderColor: CODE_SURFACE.border },
  header: {
    minHeight: 56,
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'space-between',
    paddingStart: 20,
    paddingEnd: 8,
  },
});
