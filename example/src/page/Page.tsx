import { Platform, ScrollView, StyleSheet, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { CodeDock } from '../code/CodeDock';
import { CodePanel } from '../code/CodePanel';
import { SECTIONS } from '../sections';
import { useIsWide, usePalette } from '../theme';
import { Footer } from './Footer';
import { Header } from './Header';
import { Hero } from './Hero';
import { Section } from './Section';

// Only a browser can hold a column in view while the page scrolls.
const CAN_STICK = Platform.OS === 'web';
const STICKY: object = { position: 'sticky', top: 32 };

export function Page() {
  const palette = usePalette();
  const { top, bottom, left, right } = useSafeAreaInsets();
  const isWide = useIsWide();
  const hasSidePanel = isWide && CAN_STICK;

  return (
    <View style={[styles.page, { backgroundColor: palette.page, paddingTop: top }]}>
      <ScrollView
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
      </ScrollView>
      {!hasSidePanel && <CodeDock />}
    </View>
  );
}

const styles = StyleSheet.create({
  page: { flex: 1 },
  column: { width: '100%', maxWidth: 1200, alignSelf: 'center' },
  body: { flexDirection: 'row', alignItems: 'flex-start', gap: 64 },
  sections: { flex: 1, gap: 56 },
  side: { width: '42%' },
});
