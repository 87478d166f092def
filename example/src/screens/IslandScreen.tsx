import { useState } from 'react';
import { Modal, Platform, StyleSheet, useWindowDimensions, View } from 'react-native';
import { createToast } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import { actionDemos } from '../demos/actions';
import { burstDemo } from '../demos/crowds';
import { progressDemos } from '../demos/progress';
import { successDemo } from '../demos/types';
import { PALETTES, SchemeContext, usePalette, useScheme, type Scheme } from '../theme';
import { Button } from '../ui/Button';
import { Choice } from '../ui/Choice';
import { Label } from '../ui/Label';

const DEMOS = [successDemo, progressDemos[0]!, actionDemos[0]!, burstDemo];
const BACKDROPS = ['light', 'dark'] as const;
const TOP = 72;
const BEZEL = 8;
const ISLAND = { top: 11, width: 120, height: 36 };

/** A drawn phone. Its island is given as the `cutout`, as an Android camera hole would be. */
export function IslandScreen({ onClose }: { onClose: () => void }) {
  const [toast] = useState(createToast);
  const palette = usePalette();
  const scheme = useScheme();
  const [backdrop, setBackdrop] = useState(scheme);
  const window = useWindowDimensions();
  const width = Math.min(window.width - 40, 390);
  const cutout = { ...ISLAND, x: (window.width - ISLAND.width) / 2, y: TOP + BEZEL + ISLAND.top };

  function showOver(next: Scheme) {
    setBackdrop(next);
    toast.dismiss();
    successDemo.run(toast);
  }

  return (
    <Modal animationType="fade" statusBarTranslucent onRequestClose={onClose}>
      <View style={[styles.table, { backgroundColor: palette.sunken }]}>
        <SchemeContext.Provider value={backdrop}>
          <View
            style={[
              styles.phone,
              { width: width + 2 * BEZEL, backgroundColor: PALETTES[backdrop].page },
            ]}
          >
            <Label strong style={styles.clock}>
              9:41
            </Label>
            <View style={[styles.island, ISLAND]} />
            <Label size="small">The outline follows what is behind it.</Label>
            <Choice name="Backdrop" options={BACKDROPS} value={backdrop} onChange={showOver} />
            {DEMOS.map((demo) => (
              <Button key={demo.label} label={demo.label} onPress={() => demo.run(toast)} />
            ))}
            <Button look="primary" label="Done" onPress={onClose} />
          </View>
        </SchemeContext.Provider>
      </View>
      <IslandToaster
        toast={toast}
        theme={scheme}
        cutout={cutout}
        // A browser can tell by itself.
        backdrop={Platform.OS === 'web' ? undefined : backdrop}
        maxWidth={width - 22}
        hideStatusBar={false}
      />
    </Modal>
  );
}

const styles = StyleSheet.create({
  table: { flex: 1, alignItems: 'center', paddingTop: TOP, paddingBottom: 24 },
  phone: {
    flex: 1,
    maxHeight: 760,
    justifyContent: 'flex-end',
    gap: 10,
    padding: 28,
    borderRadius: 56,
    borderWidth: BEZEL,
    borderColor: '#3a3a3f',
  },
  clock: { position: 'absolute', top: 17, left: 44 },
  island: { position: 'absolute', alignSelf: 'center', borderRadius: 18, backgroundColor: '#000' },
});
