import { Platform, StyleSheet, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { CodeDock } from '../code/CodeDock';
import { CodePanel, PANEL_MARGIN_PX } from '../code/CodePanel';
import { SECTIONS } from '../sections';
import { OpenScreen } from '../sections/Screens';
import { usePlayground } from '../state/playground';
import { useIsWide, usePalette } from '../theme';
import { Footer } from './Footer';
import { Header } from './Header';
import { Hero } from './Hero';
import { PageScroller } from './PageScroller';
import { Section } from './Section';

// Only a browser can hold a column in view while the page scrolls.
const CAN_STICK = Platform.OS === 'web';
const STICKY: object = { position: 'sticky', top: PANEL_MARGIN_PX };

export function Page() {
  const palette = usePalette();
  const { top, bottom, left, right } = useSafeAreaInsets();
  const { topic } = usePlayground();
  const isWide = useIsWide();
  const hasSidePanel = isWide && CAN_STICK;

  return (
    <View style={[styles.page, { backgroundColor: palette.page, paddingTop: top }]}>
      <PageScroller
        contentContainerStyle={{ paddingBottom: bottom, paddingLeft: left, paddingRight: right }}
      >
        <View style={[styles.column, { paddingHorizontal: isWide ? 40 : 20 }]}>
          <Header />
          <View role="main">
            <Hero />
            <View style={styles.body}>
              <View style={styles.sections}>
                {SECTIONS.map((section) => (
                  <Section key={section.title} {...section} />
                ))}
              </View>
              {hasSidePanel && (
                <View style={[styles.side, STICKY]}>
                  <CodePanel />
                </View>
              )}
            </View>
          </View>
          <Footer />
        </View>
      </PageScroller>
      {!hasSidePanel && topic && <CodeDock topic={topic} />}
      <OpenScreen />
    </View>
  );
}

const styles = StyleSheet.create({
  page: { flex: 1 },
  column: { width: '100%', maxWidth: 1200, alignSelf: 'center' },
  body: { flexDirection: 'row', alignItems: 'flex-start', gap: 40 },
  sections: { flex: 1, gap: 56 },
  side: { width: '42%', minWidth: 386 },
});
