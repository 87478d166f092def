import { StyleSheet, useWindowDimensions } from 'react-native';
import { usePlayground } from '../state/playground';
import { useIsShort } from '../theme';
import { CodeBox, CodeTabs, CodeView, TITLES } from './CodeView';
import { CODE_SURFACE } from './colors';

/** The gap between the panel and the window's top and bottom. */
export const PANEL_MARGIN_PX = 24;

/** The code, beside the demos on a wide screen. A low window gets one snippet at a time. */
export function CodePanel() {
  const { codes, topic = 'toast', setTopic } = usePlayground();
  const maxHeight = useWindowDimensions().height - 2 * PANEL_MARGIN_PX;
  const isShort = useIsShort();

  return (
    <CodeBox style={[styles.panel, { maxHeight }]}>
      {isShort ? (
        <CodeView
          heading={<CodeTabs topic={topic} onChange={setTopic} />}
          code={codes[topic]}
          testID={`${topic}-code`}
        />
      ) : (
        <>
          <CodeView
            heading={TITLES.toast}
            code={codes.toast}
            testID="toast-code"
            style={styles.first}
          />
          <CodeView
            heading={TITLES.toaster}
            code={codes.toaster}
            testID="toaster-code"
            style={styles.second}
          />
        </>
      )}
    </CodeBox>
  );
}

const styles = StyleSheet.create({
  panel: { boxShadow: '0 24px 48px -24px rgba(70, 20, 25, 0.45)' },
  // Most snippets fit, so the Toaster below seldom jumps.
  first: { minHeight: 300 },
  second: { minHeight: 198, borderTopWidth: 1, borderColor: CODE_SURFACE.border },
});
