import { StyleSheet, View } from 'react-native';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import TabBar from '../../snippets/native/TabBar';
import { usePalette } from '../theme';
import { Label } from '../ui/Label';
import { Touchable } from '../ui/Touchable';

interface TabsProps<Tab> {
  tabs: readonly Tab[];
  current: Tab;
  onChange: (tab: Tab) => void;
}

export function Tabs<Tab extends { name: string }>(props: TabsProps<Tab>) {
  const { tabs, current, onChange } = props;
  const { surface, border, accent, accentWash, muted } = usePalette();
  const paddingBottom = useSafeAreaInsets().bottom;

  return (
    <View style={{ paddingBottom, backgroundColor: surface, boxShadow: `0 -1px 0 ${border}` }}>
      <TabBar>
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
      </TabBar>
    </View>
  );
}

const styles = StyleSheet.create({
  tabs: {
    flex: 1,
    width: '100%',
    maxWidth: 480,
    alignSelf: 'center',
    flexDirection: 'row',
    paddingVertical: 6,
    paddingHorizontal: 20,
  },
  tab: { flex: 1, alignItems: 'center', justifyContent: 'center', borderRadius: 22 },
});
