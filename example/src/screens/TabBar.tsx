import { StyleSheet, View } from 'react-native';
import { useToastInsets } from 'react-native-melba';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { usePalette } from '../theme';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';

/** Without the safe area, which toasts already keep clear of. */
const HEIGHT = 56;

interface TabBarProps<Tab> {
  tabs: readonly Tab[];
  current: Tab;
  onChange: (tab: Tab) => void;
}

export function TabBar<Tab extends { name: string }>(props: TabBarProps<Tab>) {
  const { tabs, current, onChange } = props;
  const { surface, border, accent, accentWash, muted } = usePalette();
  const paddingBottom = useSafeAreaInsets().bottom;
  useToastInsets({ bottom: HEIGHT });

  return (
    <View style={{ paddingBottom, backgroundColor: surface, boxShadow: `0 -1px 0 ${border}` }}>
      <View role="tablist" aria-label="Restaurant" style={styles.tabs}>
        {tabs.map((tab) => (
          <Touchable
            key={tab.name}
            role="tab"
            aria-selected={tab === current}
            onPress={() => onChange(tab)}
            style={[styles.tab, tab === current && { backgroundColor: accentWash }]}
          >
            <Label size="control" strong color={tab === current ? accent : muted}>
              {tab.name}
            </Label>
          </Touchable>
        ))}
      </View>
    </View>
  );
}

const styles = StyleSheet.create({
  tabs: {
    height: HEIGHT,
    width: '100%',
    maxWidth: 480,
    alignSelf: 'center',
    flexDirection: 'row',
    paddingVertical: 6,
    paddingHorizontal: 20,
  },
  tab: { flex: 1, alignItems: 'center', justifyContent: 'center', borderRadius: 22 },
});
