import { useState, type ReactNode } from 'react';
import { Platform, StatusBar, StyleSheet, View } from 'react-native';
import type { ToastColors, ToastStage, ToastState } from '../entries/index';
import type { Cutout, PillArea } from './geometry';
import { Pill } from './Pill';
import { useBackdrop } from './useBackdrop';
import { usePillArea } from './usePillArea';

const NEUTRAL_OUTLINE = '#48484f';

export interface IslandOptions {
  /**
   * The camera cutout to grow from, `'center'` to assume one in the middle of Android's status bar,
   * or `false` for none. @default an iPhone's island, if it has one
   */
  cutout?: Cutout | 'center' | false;
  /** What is behind the pill. @default read from the page in a browser, or else the colour scheme */
  backdrop?: 'dark' | 'light';
  /** The colour of the outline. @default the accent on a dark backdrop, grey on a light one */
  outline?: string;
  /** Hides the status bar while the pill covers it. @default true on iOS, false on Android */
  hideStatusBar?: boolean;
}

interface IslandProps extends IslandOptions {
  stage: ToastStage;
  accents: ToastColors;
}

interface IslandToastProps {
  stage: ToastStage;
  toast: ToastState;
  area: PillArea;
  options: Omit<IslandProps, 'stage'>;
}

function IslandToast({ stage, toast, area, options }: IslandToastProps): ReactNode {
  const { Row, screen, motion, colors } = stage;
  const [height, setHeight] = useState<number>();
  const room = screen.height - area.top - screen.bottom;
  const accent =
    toast.accent ?? (toast.type === 'default' ? undefined : options.accents[toast.type]);
  const { left, top, width } = area;
  const [found, ref] = useBackdrop(area, colors.scheme);
  const { outline, backdrop = found } = options;

  return (
    <View
      ref={ref}
      style={[styles.area, { left, top, width, zIndex: toast.isExiting ? 0 : toast.rowId }]}
    >
      <Row
        toast={{ ...toast, variant: 'card' }}
        scrollHeight={height && height > room ? room : undefined}
        onMeasure={(_rowId, measured) => setHeight(measured || undefined)}
      >
        {(content) => (
          <Pill
            {...{ area, height, motion }}
            isOpen={!toast.isExiting}
            outline={outline ?? (backdrop === 'dark' ? accent : undefined) ?? NEUTRAL_OUTLINE}
          >
            {content}
          </Pill>
        )}
      </Row>
    </View>
  );
}

/** It stays mounted from one queued toast to the next, so the status bar does not blink. */
export function Island({ stage, ...options }: IslandProps): ReactNode {
  const area = usePillArea(stage, options.cutout);
  // On Android a `StatusBar` resets the bar's style, and hiding it can move the whole app.
  const hidesStatusBar = options.hideStatusBar ?? Platform.OS === 'ios';

  return (
    <>
      {area.cutout && hidesStatusBar && <StatusBar hidden animated />}
      {stage.toasts.map((toast) => (
        <IslandToast key={toast.rowId} {...{ stage, toast, area, options }} />
      ))}
    </>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute', pointerEvents: 'box-none' },
});
