import { useState } from 'react';
import { StyleSheet, View } from 'react-native';
import { ToastCard } from 'react-native-melba';
import UndoCard, * as undoCard from '../../snippets/UndoCard';
import { codeOf } from '../code/snippet';
import { usePlayground } from '../state/playground';
import { usePalette } from '../theme';
import { Slice } from '../ui/Slice';

/** The hero's picture: real cards, served on toast. */
export function Gallery() {
  const palette = usePalette();
  const { showCode } = usePlayground();
  const [width, setWidth] = useState(0);
  const card = { testID: 'gallery-card' };

  return (
    <View
      role="group"
      aria-label="Sample toasts"
      onLayout={({ nativeEvent }) => setWidth(nativeEvent.layout.width)}
      style={styles.gallery}
    >
      <View style={styles.backdrop}>
        {width > 0 && <Slice size={width * 0.92} crust={palette.crust} crumb={palette.crumb} />}
      </View>
      <View style={styles.early}>
        <ToastCard {...card} type="success" title="Saved" description="Your recipe is up to date" />
      </View>
      <View style={styles.late}>
        <ToastCard {...card} type="info" title="Uploading menu.pdf" progress={0.64} />
      </View>
      <View style={styles.early}>
        <UndoCard onUndo={() => showCode(codeOf(undoCard))} />
      </View>
      <View style={styles.late}>
        <ToastCard {...card} type="error" title="The toast is burnt" />
      </View>
      <View style={styles.pill}>
        <ToastCard {...card} type="success" variant="pill" title="Link copied" />
      </View>
    </View>
  );
}

const styles = StyleSheet.create({
  gallery: {
    width: '100%',
    maxWidth: 480,
    minHeight: 380,
    alignSelf: 'center',
    justifyContent: 'center',
    gap: 12,
    paddingVertical: 56,
  },
  backdrop: {
    position: 'absolute',
    inset: 0,
    alignItems: 'center',
    justifyContent: 'center',
    transform: [{ rotate: '7deg' }],
  },
  early: { width: '76%', minWidth: 280 },
  late: { width: '76%', minWidth: 280, alignSelf: 'flex-end' },
  pill: { alignItems: 'center' },
});
