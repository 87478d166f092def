import { useState } from 'react';
import { Modal, Platform, ScrollView, StyleSheet, useWindowDimensions, View } from 'react-native';
import { toast } from 'react-native-melba';
import { IslandToaster } from 'react-native-melba/island';
import { useToastCounts } from '../../snippets/countToasts';
import { CodeBox, CodeTabs, CodeView } from '../code/CodeView';
import type { Demo } from '../code/snippet';
import { toasterCode } from '../code/toasterCode';
import { actionDemo, burstDemo, promiseDemo, successDemo } from '../demos';
import type { Topic } from '../state/usePlaygroundState';
import {
  PALETTES,
  SchemeContext,
  SHADE,
  useIsShort,
  usePalette,
  useScheme,
  type Scheme,
} from '../theme';
import { Button } from '../ui/Button';
import { Choice } from '../ui/Choice';
import { Label } from '../ui/Label';

const DEMOS = [successDemo, actionDemo, promiseDemo, burstDemo];
const BACKDROPS = ['light', 'dark'] as const;
const BEZEL_PX = 8;
const MARGIN_PX = 12;
const ISLAND = { top: 11, width: 120, height: 36 };
const COMMENT = `// Render it in place of <Toaster />. A real
// iPhone needs no props: these fit it to the
// phone that is drawn here.`;

/** Where the drawn phone is. On a screen that lies on its side, the code is beside it. */
function useLayout() {
  const window = useWindowDimensions();
  const isShort = useIsShort();
  const isSplit = window.width > window.height;
  const room = window.width - 2 * MARGIN_PX;
  const width = Math.min(406, isSplit ? Math.floor(room / 2) : room);
  // The code and the gap before it.
  const beside = isSplit ? Math.min(480, room - width) : 0;
  return {
    isShort,
    isSplit,
    width,
    beside,
    top: isShort ? MARGIN_PX : 72,
    middle: (window.width - beside) / 2,
  };
}

/** A drawn phone. Its island is given as the `cutout`, as an Android camera hole would be. */
export function IslandScreen({ onClose }: { onClose: () => void }) {
  const palette = usePalette();
  const scheme = useScheme();
  const [backdrop, setBackdrop] = useState(scheme);
  const [demo, setDemo] = useState(successDemo);
  const [topic, setTopic] = useState<Topic>('toaster');
  const { waiting } = useToastCounts();
  const { isShort, isSplit, width, beside, top, middle } = useLayout();

  const props = {
    cutout: {
      x: middle - ISLAND.width / 2,
      y: top + BEZEL_PX + ISLAND.top,
      width: ISLAND.width,
      height: ISLAND.height,
    },
    insets: isSplit ? { left: 0, right: beside } : undefined,
    maxWidth: width - 2 * (BEZEL_PX + ISLAND.top),
    // A browser can tell by itself.
    backdrop: Platform.OS === 'web' ? undefined : backdrop,
    hideStatusBar: false,
  };
  const codes = {
    toast: demo.code,
    toaster: toasterCode({
      name: 'IslandToaster',
      from: 'react-native-melba/island',
      props,
      comment: COMMENT,
    }),
  };

  function play(next: Demo) {
    setDemo(next);
    setTopic('toast');
    next.run();
  }

  function showOver(next: Scheme) {
    setBackdrop(next);
    toast.dismissAll();
    play(successDemo);
  }

  const code = (
    <CodeBox style={isSplit ? [styles.tall, { width: beside - MARGIN_PX }] : styles.codeInside}>
      <CodeView
        heading={<CodeTabs topic={topic} onChange={setTopic} />}
        code={codes[topic]}
        testID="screen-code"
      />
    </CodeBox>
  );

  return (
    <Modal
      transparent
      statusBarTranslucent
      animationType="fade"
      supportedOrientations={['portrait', 'landscape']}
      aria-label="Dynamic Island"
      onRequestClose={onClose}
    >
      <View
        style={[
          styles.table,
          { paddingTop: top, backgroundColor: isSplit && !isShort ? SHADE : palette.sunken },
        ]}
      >
        <SchemeContext value={backdrop}>
          <View
            testID="phone"
            style={[
              styles.tall,
              styles.phone,
              { width, paddingTop: isShort ? 124 : 166, backgroundColor: PALETTES[backdrop].page },
            ]}
          >
            <Label strong style={styles.clock}>
              9:41
            </Label>
            <View style={[styles.island, ISLAND]} />
            <ScrollView style={styles.controls} contentContainerStyle={styles.rows}>
              <Label size="small" strong={waiting > 0} muted={waiting === 0} style={styles.queue}>
                {waiting > 0
                  ? `${waiting} more in the queue`
                  : 'One toast at a time. The rest queue.'}
              </Label>
              <View style={styles.grid}>
                {DEMOS.map((each) => (
                  <View key={each.label} style={styles.cell}>
                    <Button label={each.label} onPress={() => play(each)} />
                  </View>
                ))}
                <View style={styles.cell}>
                  <Choice
                    name="Backdrop"
                    options={BACKDROPS}
                    value={backdrop}
                    onChange={showOver}
                  />
                </View>
                <View style={styles.cell}>
                  <Button look="primary" label="Done" onPress={onClose} />
                </View>
              </View>
            </ScrollView>
            {!isSplit && code}
          </View>
        </SchemeContext>
        {isSplit && code}
      </View>
      <IslandToaster {...props} />
    </Modal>
  );
}

const styles = StyleSheet.create({
  table: {
    flex: 1,
    flexDirection: 'row',
    alignItems: 'flex-start',
    justifyContent: 'center',
    gap: MARGIN_PX,
    paddingBottom: MARGIN_PX,
  },
  tall: { height: '100%', maxHeight: 760 },
  phone: {
    justifyContent: 'flex-end',
    overflow: 'hidden',
    borderRadius: 56,
    borderWidth: BEZEL_PX,
    borderColor: '#3a3a3f',
  },
  clock: { position: 'absolute', top: 17, left: 44 },
  island: { position: 'absolute', alignSelf: 'center', borderRadius: 18, backgroundColor: '#000' },
  controls: { flexGrow: 0 },
  rows: { gap: 10, paddingHorizontal: 20, paddingBottom: 22 },
  queue: { textAlign: 'center' },
  grid: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: 8 },
  cell: { flexGrow: 1, flexBasis: '40%' },
  codeInside: { flex: 1, minHeight: 130, borderWidth: 0, borderRadius: 0 },
});
