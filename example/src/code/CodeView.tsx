import type { ReactNode } from 'react';
import {
  ScrollView,
  StyleSheet,
  Text,
  useWindowDimensions,
  View,
  type ViewProps,
} from 'react-native';
import type { Topic } from '../state/usePlaygroundState';
import { FONTS } from '../theme';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';
import { CODE_COLORS, CODE_SURFACE } from './colors';
import { CopyButton } from './CopyButton';
import { tokenize } from './tokenize';

export const TITLES = { toast: 'Last toast', toaster: 'Your Toaster' };

/** The dark box that code lies in. */
export function CodeBox({ style, ...props }: ViewProps) {
  return <View role="region" aria-label="Code" {...props} style={[styles.box, style]} />;
}

interface CodeViewProps {
  /** A title, or tabs. */
  heading: ReactNode;
  code: string;
  testID: string;
  /** A button beside Copy. */
  action?: ReactNode;
  isCollapsed?: boolean;
  style?: ViewProps['style'];
}

/** A snippet under its heading. It scrolls when its parent is too low for it. */
export function CodeView({ heading, code, testID, action, isCollapsed, style }: CodeViewProps) {
  const size = useWindowDimensions().width >= 1100 ? styles.large : styles.small;
  return (
    <View style={[styles.view, style]}>
      <View style={styles.header}>
        <View style={styles.heading}>
          {typeof heading === 'string' ? (
            <Label size="small" strong color={CODE_COLORS.punctuation} style={styles.tab}>
              {heading}
            </Label>
          ) : (
            heading
          )}
        </View>
        <CopyButton text={code} />
        {action}
      </View>
      {!isCollapsed && (
        <ScrollView key={code} nestedScrollEnabled>
          <ScrollView horizontal contentContainerStyle={styles.content}>
            <Text selectable testID={testID} style={[styles.code, size]}>
              {tokenize(code).map(({ kind, text }, index) => (
                <Text key={index} style={{ color: CODE_COLORS[kind] }}>
                  {text}
                </Text>
              ))}
            </Text>
          </ScrollView>
        </ScrollView>
      )}
    </View>
  );
}

export function CodeTabs({ topic, onChange }: { topic: Topic; onChange: (topic: Topic) => void }) {
  return (
    <View role="tablist" style={styles.tabs}>
      {(['toast', 'toaster'] as const).map((tab) => (
        <Touchable
          key={tab}
          role="tab"
          aria-selected={tab === topic}
          onPress={() => onChange(tab)}
          style={styles.control}
        >
          <View style={[styles.tab, tab === topic && styles.selected]}>
            <Label size="small" strong color={CODE_COLORS[tab === topic ? 'name' : 'comment']}>
              {TITLES[tab]}
            </Label>
          </View>
        </Touchable>
      ))}
    </View>
  );
}

const styles = StyleSheet.create({
  box: {
    flexShrink: 1,
    overflow: 'hidden',
    backgroundColor: CODE_SURFACE.background,
    borderColor: CODE_SURFACE.border,
    borderWidth: 1,
    borderRadius: 22,
  },
  view: { flexShrink: 1 },
  header: { minHeight: 52, flexDirection: 'row', alignItems: 'center', paddingHorizontal: 8 },
  heading: { flex: 1 },
  tabs: { flexDirection: 'row' },
  control: { minHeight: 44, justifyContent: 'center' },
  tab: { paddingHorizontal: 10, paddingVertical: 5, borderRadius: 8 },
  selected: { backgroundColor: CODE_SURFACE.raised },
  content: { paddingHorizontal: 18, paddingBottom: 18 },
  code: { fontFamily: FONTS.code },
  large: { fontSize: 13, lineHeight: 21 },
  small: { fontSize: 12, lineHeight: 18 },
});
