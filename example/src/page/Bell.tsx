import { useRef, useState } from 'react';
import {
  Modal,
  Pressable,
  StyleSheet,
  useWindowDimensions,
  View,
  type LayoutRectangle,
} from 'react-native';
import { Badge, Messages } from '../../snippets/inbox';
import { usePalette } from '../theme';
import { Button } from '../ui/Button';
import { RoundButton } from '../ui/RoundButton';
import type { ViewHandle } from '../ui/Touchable';
import { placePopover } from './placePopover';

export function Bell() {
  const { text, sunken, border } = usePalette();
  const window = useWindowDimensions();
  const bell = useRef<ViewHandle>(null);
  const [anchor, setAnchor] = useState<LayoutRectangle>();
  const open = () =>
    bell.current?.measureInWindow((x, y, width, height) => setAnchor({ x, y, width, height }));
  const close = () => setAnchor(undefined);

  return (
    <View ref={bell} collapsable={false}>
      <RoundButton aria-label="Open the inbox" aria-expanded={Boolean(anchor)} onPress={open}>
        <View style={[styles.dome, { backgroundColor: text }]} />
        <View style={[styles.rim, { backgroundColor: text }]} />
        <View style={[styles.clapper, { backgroundColor: text }]} />
      </RoundButton>
      <View style={styles.badge}>
        <Badge />
      </View>
      {anchor && (
        <Modal
          transparent
          statusBarTranslucent
          supportedOrientations={['portrait', 'landscape']}
          aria-label="Inbox"
          onRequestClose={close}
        >
          <Pressable aria-hidden tabIndex={-1} onPress={close} style={styles.outside} />
          <View
            style={[
              styles.popover,
              { backgroundColor: sunken, borderColor: border },
              placePopover(anchor, window),
            ]}
          >
            <Messages />
            <Button label="Close" onPress={close} />
          </View>
        </Modal>
      )}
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
  outside: { position: 'absolute', inset: 0, cursor: 'auto', outlineWidth: 0 },
  popover: {
    position: 'absolute',
    gap: 6,
    padding: 6,
    borderWidth: 1,
    borderRadius: 20,
    boxShadow: '0 16px 48px #160e1059',
  },
});
