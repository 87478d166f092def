import { StyleSheet, View } from 'react-native';
import * as countToasts from '../../snippets/countToasts';
import * as dismissAll from '../../snippets/dismissAll';
import { demo } from '../code/snippet';
import { usePlayground } from '../state/playground';
import { Button } from '../ui/Button';
import { Label } from '../ui/Label';
import { Panel } from '../ui/Panel';

const LISTED = 5;

const DEMOS = [demo('Add some', countToasts), demo('Dismiss all', dismissAll)];

export function OpenToasts() {
  const { play } = usePlayground();
  const { toasts, shown, waiting } = countToasts.useToastCounts();

  return (
    <Panel>
      <View style={styles.header}>
        <View>
          <Label size="code" strong>
            useToasts()
          </Label>
          <Label size="small" muted>
            {shown} shown, {waiting} waiting
          </Label>
        </View>
        <View style={styles.row}>
          {DEMOS.map((demo) => (
            <Button key={demo.label} label={demo.label} onPress={() => play(demo)} />
          ))}
        </View>
      </View>
      <View style={styles.list}>
        {toasts.length === 0 && (
          <Label size="small" muted style={styles.empty}>
            Nothing in the toaster.
          </Label>
        )}
        {toasts.slice(0, LISTED).map(({ id, title, count, status }) => (
          <View key={id} style={styles.row}>
            <Label size="control" numberOfLines={1} style={styles.title}>
              {title}
              {count > 1 && ` ×${count}`}
            </Label>
            <Label size="code" muted>
              {status}
            </Label>
          </View>
        ))}
      </View>
    </Panel>
  );
}

const styles = StyleSheet.create({
  header: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: 12,
  },
  row: { flexDirection: 'row', gap: 8 },
  // Room for every row, so that the page does not move as toasts come and go.
  list: { minHeight: LISTED * 24, gap: 4 },
  title: { flex: 1 },
  empty: { margin: 'auto' },
});
