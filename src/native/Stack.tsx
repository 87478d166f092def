import type { ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { areaOf, type Screen } from '../core/screen';
import type { ToastPosition } from '../core/types';
import type { HostView } from '../react/useHost';
import { useStack } from '../react/useStack';
import { useMotion, useStore } from '../react/useStore';
import { alignmentOf } from './alignment';
import { Moving, useMove } from './motion';
import type { NativeSettings } from './props';
import { Row } from './Row';
import { touches } from './touches';

interface StackProps {
  view: HostView;
  position: ToastPosition;
  screen: Screen;
  settings: NativeSettings;
}

/** One position's toasts, in a lane of full height, since a touch outside a parent can be lost. */
export function Stack({ view, position, screen, settings }: StackProps): ReactNode {
  const { margins, lift, room } = areaOf(screen, settings, position);
  const { rows } = useStack(view, position, room);
  const { stack: spring, fade } = useMotion(useStore());
  const lifted = useMove({ to: { y: -lift, scale: 1, opacity: 1 }, spring, fade });

  return (
    <View style={[styles.area, touches.childrenOnly, margins]}>
      <Moving
        motion={lifted}
        style={[
          styles.lane,
          touches.childrenOnly,
          alignmentOf(position),
          { maxWidth: settings.maxWidth },
        ]}
      >
        {rows.map((row) => (
          <Row key={row.toast.rowId} {...row} />
        ))}
      </Moving>
    </View>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute' },
  lane: { flex: 1, width: '100%' },
});
