import { useState } from 'react';
import { Modal, Pressable, StyleSheet, View, type StyleProp, type ViewStyle } from 'react-native';
import { Inbox, InboxBadge } from 'react-native-melba/inbox';
import { usePalette } from '../theme';
import { Touchable } from '../ui/Touchable';
import { inbox } from './notifier';

export function Bell({ style }: { style: StyleProp<ViewStyle> }) {
  const { text, accent } = usePalette();
  const [isOpen, setIsOpen] = useState(false);
  const close = () => setIsOpen(false);

  return (
    <View>
      <Touchable
        aria-label="Open the inbox"
        onPress={() => setIsOpen(true)}
        style={style}
        activeStyle={{ borderColor: accent }}
      >
        <View style={[styles.dome, { backgroundColor: text }]} />
        <View style={[styles.rim, { backgroundColor: text }]} />
        <View style={[styles.clapper, { backgroundColor: text }]} />
      </Touchable>
      <InboxBadge inbox={inbox} style={styles.badge} />
      <Modal transparent visible={isOpen} animationType="fade" onRequestClose={close}>
        <Pressable
          role="button"
          aria-label="Close the inbox"
          onPress={close}
          style={styles.shade}
        />
        <View style={styles.sheet}>
          <Inbox inbox={inbox} />
        </View>
      </Modal>
    </View>
  );
}

const styles = StyleSheet.create({
  dome: { width: 13, height: 13, borderTopLeftRadius: 7, borderTopRightRadius: 7 },
  rim: { width: 18, height: 2, borderRadius: 1 },
  clapper: {
    width: 5,
    height: 3,
    marginTop: 1,
    borderBottomLeftRadius: 3,
    borderBottomRightRadius: 3,
  },
  badge: { position: 'absolute', top: -3, right: -3, pointerEvents: 'none' },
  shade: { position: 'absolute', inset: 0, backgroundColor: '#00000055' },
  sheet: { width: '92%', maxWidth: 420, maxHeight: '75%', alignSelf: 'center', marginTop: 88 },
});
