import { Platform, StyleSheet, View } from 'react-native';
import { Bell } from './Bell';
import { usePlayground } from '../state/playground';
import { usePalette, useScheme } from '../theme';
import { Label } from '../ui/Label';
import { RoundButton } from '../ui/RoundButton';
import { Slice } from '../ui/Slice';

export function Header() {
  const palette = usePalette();
  const { configure } = usePlayground();
  const otherScheme = useScheme() === 'dark' ? 'light' : 'dark';

  return (
    <View role="banner" style={styles.header}>
      <Slice size={28} crust={palette.berry} crumb={palette.crumb} />
      <Label size="title" style={styles.name}>
        melba
      </Label>
      {Platform.OS === 'web' && (
        <Label size="control" color={palette.accent} style={styles.link} {...{ href: '/dom/' }}>
          Plain React
        </Label>
      )}
      <Bell />
      <RoundButton
        aria-label={`Switch to the ${otherScheme} theme`}
        onPress={() => configure({ theme: otherScheme })}
      >
        <View style={[styles.disc, { borderColor: palette.text }]}>
          <View style={[styles.half, { backgroundColor: palette.text }]} />
        </View>
      </RoundButton>
    </View>
  );
}

const styles = StyleSheet.create({
  header: { flexDirection: 'row', alignItems: 'center', gap: 10, paddingVertical: 20 },
  name: { flex: 1, fontWeight: '800' },
  link: { paddingVertical: 12 },
  disc: { width: 18, height: 18, borderRadius: 9, borderWidth: 2, overflow: 'hidden' },
  half: { width: '50%', height: '100%' },
});
