import { useState } from 'react';
import { useWindowDimensions } from 'react-native';
import type { ToastStage } from '../entries/index';
import { deviceTopOf, pillAreaOf, type CutoutProp, type PillArea } from './geometry';

/**
 * Hiding Android's status bar shrinks the top inset, from which `'center'` takes its cutout. The
 * cutout would go, and the bar return, without end. So the bar's full height is remembered.
 */
export function usePillArea(stage: ToastStage, cutout: CutoutProp): PillArea {
  const window = useWindowDimensions();
  const top = deviceTopOf(stage.screen);
  const [barHeight, setBarHeight] = useState(top);
  if (top > barHeight) setBarHeight(top);
  return pillAreaOf(stage, window, cutout, barHeight);
}
