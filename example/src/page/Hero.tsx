import { StyleSheet, Text, useWindowDimensions, View } from 'react-native';
import { stackDemo, successDemo } from '../demos';
import { usePlayground } from '../state/playground';
import { useIsShort, useIsWide, usePalette } from '../theme';
import { Button } from '../ui/Button';
import { Heading } from '../ui/Heading';
import { Label } from '../ui/Label';
import { Gallery } from './Gallery';

const INSTALL = 'npm install git+<address>';

export function Hero() {
  const palette = usePalette();
  const { play } = usePlayground();
  const isShort = useIsShort();
  const isWide = useIsWide();
  const { width } = useWindowDimensions();
  const fontSize = Math.min(80, width * (isWide ? 0.064 : 0.135));
  const headline = { fontSize, lineHeight: fontSize * 1.04, letterSpacing: fontSize * -0.03 };

  return (
    <View style={[isWide ? styles.wide : styles.narrow, isWide && isShort && styles.short]}>
      <View style={[styles.pitch, isWide && styles.grow]}>
        <Heading level={1} style={[styles.headline, headline]}>
          Toasts, done{'\n'}
          <Text style={{ color: palette.accent }}>just right.</Text>
        </Heading>
        <Label size="lead" muted style={styles.lead}>
          Light, crisp notifications for React Native and the web. One component, one call, and no
          native code.
        </Label>
        <View style={styles.buttons}>
          <Button large look="primary" label="Make a toast" onPress={() => play(successDemo)} />
          <Button large label="Stack them" onPress={() => play(stackDemo)} />
        </View>
        <View style={styles.install}>
          <Label size="code" aria-hidden color={palette.accent}>
            $
          </Label>
          <Label size="code" selectable>
            {INSTALL}
          </Label>
        </View>
      </View>
      <View style={isWide && styles.picture}>
        <Gallery />
      </View>
    </View>
  );
}

const styles = StyleSheet.create({
  wide: { flexDirection: 'row', alignItems: 'center', gap: 64, paddingTop: 24, paddingBottom: 88 },
  short: { alignItems: 'flex-start', paddingTop: 0, paddingBottom: 24 },
  narrow: { gap: 28, paddingTop: 20, paddingBottom: 56 },
  pitch: { gap: 20 },
  grow: { flex: 1 },
  picture: { width: '42%' },
  headline: { fontWeight: '800' },
  lead: { maxWidth: 460 },
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8, marginTop: 8 },
  install: { flexDirection: 'row', alignItems: 'center', gap: 8, marginTop: 4 },
});
