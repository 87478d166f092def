import { useState } from 'react';
import { ScrollView, StyleSheet, useWindowDimensions, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { usePlayground } from '../state/playground';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';
import { Code } from './Code';
import { CODE_COLORS, CODE_SURFACE } from './colors';
import { useSnippets } from './useSnippets';

const TABS = ['toast', 'toaster'] as const;

/** The code, under the page on a narrow screen, where it stays in view whatever was pressed. */
export function CodeDock() {
  const { topic, setTopic } = usePlayground();
  const [isOpen, setIsOpen] = useState(true);
  const snippets = useSnippets();
  const { height } = useWindowDimensions();
  const { bottom, left, right } = useSafeAreaInsets();
  if (!topic) return null;

  const { title, code, testID } = snippets[topic];
  return (
    <View
      role="region"
      aria-label="Code"
      style={[styles.dock, { paddingBottom: bottom, paddingLeft: left, paddingRight: right }]}
    >
      <View style={styles.header}>
        <View role="tablist" style={styles.tabs}>
          {TABS.map((tab) => (
            <Touchable
              key={tab}
              role="tab"
              aria-selected={tab === topic}
              onPress={() => {
                setTopic(tab);
                setIsOpen(true);
              }}
              style={styles.control}
            >
              <View style={[styles.tab, tab === topic && styles.selected]}>
                <Label size="small" strong color={CODE_COLORS[tab === topic ? 'name' : 'comment']}>
                  {snippets[tab].title}
                </Label>
              </View>
            </Touchable>
          ))}
        </View>
        <Touchable
          aria-label={isOpen ? 'Hide the code' : 'Show the code'}
          aria-expanded={isOpen}
          onPress={() => setIsOpen(!isOpen)}
          style={[styles.control, styles.tab]}
        >
          <Label size="small" strong color={CODE_COLORS.string}>
            {isOpen ? 'Hide' : 'Show'}
          </Label>
        </Touchable>
      </View>
      {isOpen && (
        <ScrollView key={code} aria-label={title} style={{ maxHeight: height * 0.26 }}>
          <Code code={code} testID={testID} />
        </ScrollView>
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  dock: {
    backgroundColor: CODE_SURFACE.background,
    borderColor: CODE_SURFACE.border,
    borderTopWidth: 1,
  },
  header: { flexDirection: 'row', paddingHorizontal: 10, paddingVertical: 4 },
  tabs: { flex: 1, flexDirection: 'row' },
  control: { minHeight: 44, justifyContent: 'center' },
  tab: { paddingHorizontal: 10, paddingVertical: 5, borderRadius: 8 },
  selected: { backgroundColor: CODE_SURFACE.raised },
});
