import { Platform, StyleSheet, View } from 'react-native';
import { Bell } from '../inbox/Bell';
import { usePlayground } from '../state/playground';
import { usePalette, useScheme } from '../theme';
import { Label } from '../ui/Label';
import { Slice } from '../ui/Slice';
import { Touchable } from '../ui/Touchable';

export function Header() {
  const palette = usePalette();
  const { configure } = usePlayground();
  const otherScheme = useScheme() === 'dark' ? 'light' : 'dark';
  const buttonStyle = [
    styles.button,
    { borderColor: palette.border, backgroundColor: palette.surface },
  ];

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
      <Bell style={buttonStyle} />
      <Touchable
        aria-label={`Switch to the ${otherScheme} theme`}
        onPress={() => configure({ theme: otherScheme })}
        style={buttonStyle}
        activeStyle={{ borderColor: palette.accent }}
      >
        <View style={[styles.disc, { borderColor: palette.text }]}>
          <View style={[styles.half, { backgroundColor: palette.text }]} />
        </View>
      </Touchable>
    </View>
  );
}

const styles = StyleSheet.create({
  header: { flexDirection: 'row', alignItems: 'center', gap: 10, paddingVertical: 20 },
  name: { flex: 1, fontWeight: '800' },
  link: { paddingVertical: 12 },
  button: {
    width: 44,
    height: 44,
    alignItems: 'center',
    justifyContent: 'center',
    borderRadius: 22,
    borderWidth: 1,
  },
  disc: { width: 18, height: 18, borderRadius: 9, borderWidth: 2, overflow: 'hidden' },
  half: { width: '50%', height: '100%' },
});
