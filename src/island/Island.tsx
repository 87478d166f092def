import { useState, type ReactNode } from 'react';
import { Platform, StatusBar, StyleSheet, useWindowDimensions, View } from 'react-native';
import type { ToastStage, ToastState } from '../entries/index';
import { pillAreaOf, type PillArea, type Cutout } from './geometry';
import { Pill } from './Pill';

const NEUTRAL_OUTLINE = '#48484f';

export interface IslandOptions {
  /**
   * The camera cutout to grow from, `'center'` to assume one in the middle of Android's status bar,
   * or `false` for none. @default an iPhone's island, if it has one
   */
  cutout?: Cutout | 'center' | false;
  /** The colour of the outline. @default the accent on a dark scheme, grey on a light one */
  outline?: string;
  /** Hides the status bar while the pill covers it. @default true on iOS, false on Android */
  hideStatusBar?: boolean;
}

interface IslandToastProps {
  stage: ToastStage;
  toast: ToastState;
  area: PillArea;
  outline: string | undefined;
}

function IslandToast({ stage, toast, area, outline }: IslandToastProps): ReactNode {
  const { Row, screen, motion, colors } = stage;
  const [height, setHeight] = useState<number>();
  const room = screen.height - area.top - screen.bottom;
  const accent = toast.accent ?? (toast.type === 'default' ? undefined : colors[toast.type]);
  const { left, top, width } = area;

  return (
    <View style={[styles.area, { left, top, width, zIndex: toast.isExiting ? 0 : toast.rowId }]}>
      <Row
        toast={{ ...toast, variant: 'card' }}
        scrollHeight={height && height > room ? room : undefined}
        onMeasure={(_rowId, measured) => setHeight(measured || undefined)}
      >
        {(content) => (
          <Pill
            {...{ area, height, motion }}
            isOpen={!toast.isExiting}
            outline={outline ?? (colors.scheme === 'dark' ? accent : undefined) ?? NEUTRAL_OUTLINE}
          >
            {content}
          </Pill>
        )}
      </Row>
    </View>
  );
}

/** It stays mounted from one queued toast to the next, so the status bar does not blink. */
export function Island({ stage, ...options }: IslandOptions & { stage: ToastStage }): ReactNode {
  const window = useWindowDimensions();
  const area = pillAreaOf(stage.screen, window, stage.maxWidth, options.cutout);
  // On Android a `StatusBar` resets the bar's style, and hiding it can move the whole app.
  const hidesStatusBar = options.hideStatusBar ?? Platform.OS === 'ios';

  return (
    <>
      {area.cutout && hidesStatusBar && <StatusBar hidden animated />}
      {stage.toasts.map((toast) => (
        <IslandToast key={toast.rowId} {...{ stage, toast, area }} outline={options.outline} />
      ))}
    </>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute', pointerEvents: 'box-none' },
});
