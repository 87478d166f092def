import type { ReactNode } from 'react';
import { Modal, Pressable, ScrollView, StyleSheet, View } from 'react-native';
import { CodeBox, CodeView } from '../code/CodeView';
import { codeOf } from '../code/snippet';
import { SHADE, useIsShort, useIsWide, usePalette } from '../theme';
import { Button } from '../ui/Button';
import { Heading } from '../ui/Heading';

interface SheetProps {
  title: string;
  /** The file in snippets/ that this screen runs. */
  snippet: object;
  onClose: () => void;
  children: ReactNode;
  /** With a footer, or `false` for a hidden one, the sheet rests on the window's bottom edge. */
  footer?: ReactNode;
}

/**
 * A plain `Modal` with a demo and its code: a dialog on a wide screen, and a bottom sheet on a
 * narrow one. The first import of index.ts keeps toasts above it.
 */
export function Sheet({ title, snippet, onClose, children, footer }: SheetProps) {
  const { page, muted } = usePalette();
  const isWide = useIsWide();
  const isShort = useIsShort();
  const isDialog = isWide && footer === undefined;

  return (
    <Modal
      transparent
      statusBarTranslucent
      animationType="fade"
      supportedOrientations={['portrait', 'landscape']}
      aria-label={title}
      onRequestClose={onClose}
    >
      <Pressable aria-hidden tabIndex={-1} onPress={onClose} style={styles.shade} />
      <View
        style={[
          styles.frame,
          { paddingTop: isShort ? 16 : 96 },
          isWide && styles.inset,
          isDialog && { paddingBottom: isShort ? 16 : 96 },
        ]}
      >
        <View
          testID="sheet"
          style={[
            styles.sheet,
            isDialog ? styles.dialog : styles.docked,
            { backgroundColor: page, borderColor: `${muted}66` },
          ]}
        >
          <View style={[styles.body, isWide && styles.columns]}>
            <ScrollView
              style={isWide ? styles.column : styles.top}
              contentContainerStyle={styles.demo}
              keyboardShouldPersistTaps="handled"
            >
              <View style={styles.header}>
                <Heading level={2}>{title}</Heading>
                <Button label="Done" onPress={onClose} />
              </View>
              {children}
            </ScrollView>
            <CodeBox style={[styles.code, isWide ? styles.codeBeside : styles.codeBelow]}>
              <CodeView heading="This screen" code={codeOf(snippet)} testID="screen-code" />
            </CodeBox>
          </View>
          {footer}
        </View>
      </View>
    </Modal>
  );
}

const styles = StyleSheet.create({
  shade: {
    position: 'absolute',
    inset: 0,
    backgroundColor: SHADE,
    cursor: 'auto',
    outlineWidth: 0,
  },
  frame: { flex: 1, alignItems: 'center', justifyContent: 'center', pointerEvents: 'box-none' },
  inset: { paddingHorizontal: 24 },
  sheet: {
    width: '100%',
    maxWidth: 900,
    flexShrink: 1,
    overflow: 'hidden',
    borderRadius: 28,
    borderWidth: 1,
    boxShadow: '0 24px 64px #00000059',
  },
  dialog: { maxHeight: 560 },
  docked: {
    flexGrow: 1,
    borderBottomWidth: 0,
    borderBottomLeftRadius: 0,
    borderBottomRightRadius: 0,
  },
  body: { flexGrow: 1, flexShrink: 1 },
  columns: { flexDirection: 'row' },
  column: { flex: 1 },
  top: { flexGrow: 0, flexShrink: 0, maxHeight: '75%' },
  demo: { gap: 14, padding: 20 },
  header: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
  code: { margin: 8, borderRadius: 20 },
  codeBeside: { width: '52%' },
  codeBelow: { marginTop: 0 },
});
