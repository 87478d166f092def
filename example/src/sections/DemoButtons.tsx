import { StyleSheet, View } from 'react-native';
import type { Demo } from '../demos/demo';
import { usePlayground } from '../state/playground';
import { Button } from '../ui/Button';

export function DemoButtons({ demos }: { demos: Demo[] }) {
  const { code, play } = usePlayground();
  return (
    <View style={styles.buttons}>
      {demos.map((demo) => (
        <Button
          key={demo.label}
          testID="demo"
          label={demo.label}
          look={demo.code === code ? 'current' : 'plain'}
          onPress={() => play(demo)}
        />
      ))}
    </View>
  );
}

const styles = StyleSheet.create({
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
});
