import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import type { Demo } from '../code/snippet';
import { usePlayground } from '../state/playground';
import { Button } from '../ui/Button';

export function DemoButtons({ demos, children }: { demos: Demo[]; children?: ReactNode }) {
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
      {children}
    </View>
  );
}

const styles = StyleSheet.create({
  buttons: { flexDirection: 'row', flexWrap: 'wrap', gap: 8 },
});
