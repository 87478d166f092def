import { useState, type ReactNode } from 'react';
import { Platform, StatusBar, StyleSheet, useWindowDimensions, View } from 'react-native';
import type { ToastColors, ToastStage, ToastState } from '../entries/index';
import { keepIfShallowEqual } from '../toast/core/keepIfShallowEqual';
import {
  areaBelow,
  deviceTopOf,
  MIN_HEIGHT_PT,
  pillAreaOf,
  type Cutout,
  type CutoutProp,
  type PillArea,
} from './geometry';
import { Pill } from './Pill';
import { useBackdrop } from './useBackdrop';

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

/**
 * `cutout="center"` is sized from the top inset, and hiding Android's status bar shrinks that
 * inset. The cutout would then vanish, the bar would return, and so on in a loop. So the largest
 * inset seen so far is used as the bar's height.
 */
function usePillArea(stage: ToastStage, cutout: CutoutProp): PillArea {
  const window = useWindowDimensions();
  const top = deviceTopOf(stage.screen);
  const [barHeight, setBarHeight] = useState(top);
  if (top > barHeight) setBarHeight(top);
  return pillAreaOf(stage, window, cutout, barHeight);
}

function IslandToast(props: IslandToastProps): ReactNode {
  const { stage, toast, area, options, height, zIndex, onMeasure } = props;
  const { Row, screen, motion, colors } = stage;
  const maxHeight = screen.height - area.top - screen.bottom;
  const accent =
    toast.accent ?? (toast.type === 'default' ? undefined : options.accents[toast.type]);
  const { left, top, width } = area;
  const [detected, ref] = useBackdrop(area, colors.scheme);
  const { outline, backdrop = detected } = options;

  return (
    <View ref={ref} style={[styles.area, { left, top, width, zIndex }]}>
      <Row
        toast={{ ...toast, variant: 'card' }}
        scrollHeight={height && height > maxHeight ? maxHeight : undefined}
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

/** Renders the pills. It stays mounted between queued toasts, so the status bar does not blink. */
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
  // It is off by default on Android, where mounting a `StatusBar` resets the bar's style, and
  // hiding the bar can shift the whole app.
  const hidesStatusBar = options.hideStatusBar ?? Platform.OS === 'ios';

  return (
    <>
      {area.cutout && hidesStatusBar && <StatusBar hidden animated />}
      {stage.toasts.map((toast) => {
        // A pinned toast does not count towards `max`, so there can be several pills. The oldest
        // stays at the cutout, and the others go below it.
        const above = stage.toasts.filter((other) => !other.isExiting && other.rowId < toast.rowId);
        return (
          <IslandToast
            key={toast.rowId}
            {...{ stage, toast, options, onMeasure }}
            area={areaBelow(
              area,
              above.map(({ rowId }) => heights[rowId] ?? MIN_HEIGHT_PT),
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
