import { useState, type ReactNode } from 'react';
import { Platform, StatusBar, StyleSheet, View } from 'react-native';
import type { ToastColors, ToastStage, ToastState } from '../entries/index';
import { keepIfShallowEqual } from '../toast/core/keepIfShallowEqual';
import { areaBelow, MIN_HEIGHT, type Cutout, type PillArea } from './geometry';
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
  height: number | undefined;
  zIndex: number;
  onMeasure(rowId: number, height: number): void;
}

function IslandToast(props: IslandToastProps): ReactNode {
  const { stage, toast, area, options, height, zIndex, onMeasure } = props;
  const { Row, screen, motion, colors } = stage;
  const room = screen.height - area.top - screen.bottom;
  const accent =
    toast.accent ?? (toast.type === 'default' ? undefined : options.accents[toast.type]);
  const { left, top, width } = area;
  const [found, ref] = useBackdrop(area, colors.scheme);
  const { outline, backdrop = found } = options;

  return (
    <View ref={ref} style={[styles.area, { left, top, width, zIndex }]}>
      <Row
        toast={{ ...toast, variant: 'card' }}
        scrollHeight={height && height > room ? room : undefined}
        onMeasure={onMeasure}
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
  const [heights, setHeights] = useState<Record<number, number | undefined>>({});
  const onMeasure = (rowId: number, height: number) =>
    setHeights((known) => {
      const kept = stage.toasts.map((toast) => [toast.rowId, known[toast.rowId]]);
      return keepIfShallowEqual(known, {
        ...Object.fromEntries(kept),
        [rowId]: height || undefined,
      });
    });
  // On Android a `StatusBar` resets the bar's style, and hiding it can move the whole app.
  const hidesStatusBar = options.hideStatusBar ?? Platform.OS === 'ios';

  return (
    <>
      {area.cutout && hidesStatusBar && <StatusBar hidden animated />}
      {stage.toasts.map((toast) => {
        // Beside a pinned toast there is more than one. The first to come keeps the island.
        const above = stage.toasts.filter((other) => !other.isExiting && other.rowId < toast.rowId);
        return (
          <IslandToast
            key={toast.rowId}
            {...{ stage, toast, options, onMeasure }}
            area={areaBelow(
              area,
              above.map(({ rowId }) => heights[rowId] ?? MIN_HEIGHT),
            )}
            height={heights[toast.rowId]}
            zIndex={toast.isExiting ? 0 : stage.toasts.length - above.length}
          />
        );
      })}
    </>
  );
}

const styles = StyleSheet.create({
  area: { position: 'absolute', pointerEvents: 'box-none' },
});
