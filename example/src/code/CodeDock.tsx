import { useState } from 'react';
import { StyleSheet, useWindowDimensions } from 'react-native';
import { useToastInsets } from 'react-native-melba';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { usePlayground } from '../state/playground';
import type { Topic } from '../state/usePlaygroundState';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';
import { CodeBox, CodeTabs, CodeView } from './CodeView';
import { CODE_COLORS } from './colors';

const COLLAPSED_HEIGHT_PX = 53;

/** The code, under the page on a narrow screen, where it stays in view whatever was pressed. */
export function CodeDock({ topic }: { topic: Topic }) {
  const { codes, setTopic, screen } = usePlayground();
  const [isOpen, setIsOpen] = useState(true);
  const window = useWindowDimensions();
  const { bottom, left, right } = useSafeAreaInsets();
  // The height does not follow the snippet, so that the page and the toasts do not jump.
  const height = isOpen ? Math.round(window.height * 0.32) : COLLAPSED_HEIGHT_PX;
  // A screen covers the dock, so toasts then have nothing to keep clear of.
  useToastInsets({ bottom: screen ? 0 : height });

  function select(next: Topic) {
    setTopic(next);
    setIsOpen(true);
  }

  return (
    <CodeBox
      style={[
        styles.dock,
        { height: height + bottom, paddingBottom: bottom, paddingLeft: left, paddingRight: right },
      ]}
    >
      <CodeView
        heading={<CodeTabs topic={topic} onChange={select} />}
        code={codes[topic]}
        testID={`${topic}-code`}
        isCollapsed={!isOpen}
        action={
          <Touchable
            aria-label={isOpen ? 'Hide the code' : 'Show the code'}
            aria-expanded={isOpen}
            onPress={() => setIsOpen(!isOpen)}
            style={styles.toggle}
          >
            <Label size="small" strong color={CODE_COLORS.string}>
              {isOpen ? 'Hide' : 'Show'}
            </Label>
          </Touchable>
        }
      />
    </CodeBox>
  );
}

const styles = StyleSheet.create({
  dock: { flexShrink: 0, borderRadius: 0, borderWidth: 0, borderTopWidth: 1 },
  toggle: { minHeight: 44, justifyContent: 'center', paddingHorizontal: 10 },
});
