import type { ReactNode } from 'react';
import { Modal, ScrollView, StyleSheet, View } from 'react-native';
import { usePalette } from '../theme';
import { Button } from '../ui/Button';
import { Heading } from '../ui/Heading';

interface SheetProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
  footer?: ReactNode;
}

/** A plain native modal. The first import of index.ts keeps toasts above it. */
export function Sheet({ title, onClose, children, footer }: SheetProps) {
  const palette = usePalette();
  return (
    <Modal animationType="slide" presentationStyle="pageSheet" onRequestClose={onClose}>
      <ScrollView
        style={{ backgroundColor: palette.page }}
        contentContainerStyle={styles.page}
        keyboardShouldPersistTaps="handled"
      >
        <View style={styles.header}>
          <Heading level={2}>{title}</Heading>
          <Button label="Done" onPress={onClose} />
        </View>
        {children}
      </ScrollView>
      {footer}
    </Modal>
  );
}

const styles = StyleSheet.create({
  page: {
    width: '100%',
    maxWidth: 480,
    alignSelf: 'center',
    gap: 16,
    padding: 20,
    paddingTop: 120,
  },
  header: { flexDirection: 'row', alignItems: 'center', justifyContent: 'space-between' },
});
