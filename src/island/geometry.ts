import { Platform } from 'react-native';
import type { ToastScreen, ToastStage } from '../entries/index';

/** A camera cutout, in points from the top left of the upright screen. */
export interface Cutout {
  x: number;
  y: number;
  width: number;
  height: number;
}

export type CutoutProp = Cutout | 'center' | false | undefined;

/** A rounded rectangle, by its centre, measured from the middle of the open pill's top edge. */
export interface Shape {
  x: number;
  y: number;
  width: number;
  height: number;
  radius: number;
}

/** Where the open pill is on the screen. */
export interface PillArea {
  left: number;
  top: number;
  width: number;
  /** The height at its top that the camera takes. */
  clearance: number;
  cutout?: Cutout;
}

export const RADIUS = 30;
const MARGIN = 11;
const GAP = 8;
/** The least height of a pill around a cutout. */
export const MIN_HEIGHT = 90;
/** How far the open pill reaches above a cutout, which hides a slight misalignment. */
const BROW = 3;
const USUAL_HOLE = 28;

// The top insets of iPhones with an island; under Display Zoom everything is smaller.
const ISLAND_INSETS = { zoomed: 51, usual: 59, largest: 68 };

/** It is a little smaller than the real island, so that it starts out hidden behind it. */
function detectIsland({ top, isEstimate }: ToastScreen, screenWidth: number): Cutout | undefined {
  const { zoomed, usual, largest } = ISLAND_INSETS;
  if (Platform.OS !== 'ios' || isEstimate || top < zoomed || top > largest) return;
  const zoom = Math.min(top / usual, 1);
  const width = 120 * zoom;
  return { x: (screenWidth - width) / 2, y: top - 47.5 * zoom, width, height: 36 * zoom };
}

/** Most Android phones have a hole of about this size in the middle of the status bar. */
function assumeHole(barHeight: number, screenWidth: number): Cutout | undefined {
  const size = Math.min(USUAL_HOLE, barHeight - 2 * BROW);
  if (size <= 0) return;
  return { x: (screenWidth - size) / 2, y: (barHeight - size) / 2, width: size, height: size };
}

/** The top inset without what the app has reserved. */
export const deviceTopOf = ({ top, reserved }: ToastScreen): number => top - (reserved?.top ?? 0);

function findCutout(
  given: CutoutProp,
  screen: ToastScreen,
  width: number,
  barHeight: number,
): Cutout | undefined {
  if (given !== undefined && given !== 'center') return given || undefined;
  if (given && Platform.OS === 'android') return assumeHole(barHeight, width);
  return detectIsland({ ...screen, top: deviceTopOf(screen) }, width);
}

export function pillAreaOf(
  { screen, maxWidth }: ToastStage,
  window: { width: number; height: number },
  given: CutoutProp,
  barHeight: number,
): PillArea {
  const isTurned = Platform.OS !== 'web' && window.width > window.height;
  const cutout = isTurned ? undefined : findCutout(given, screen, window.width, barHeight);
  const width = Math.min(window.width - screen.left - screen.right - 2 * MARGIN, maxWidth);
  const left = (window.width + screen.left - screen.right - width) / 2;
  if (!cutout) return { left, width, top: screen.top + MARGIN, clearance: 0 };

  const top = Math.max(cutout.y - BROW, 0);
  return { left, width, top, clearance: cutout.y + cutout.height - top, cutout };
}

/** The place for a pill that lies below others, of these heights. */
export function areaBelow(area: PillArea, heights: number[]): PillArea {
  if (heights.length === 0) return area;
  const top = heights.reduce((bottom, height) => bottom + height + GAP, area.top);
  return { left: area.left, width: area.width, top, clearance: 0 };
}

export function openShape({ width }: PillArea, height: number): Shape {
  return { x: 0, y: height / 2, width, height, radius: Math.min(RADIUS, height / 2) };
}

/** The cutout itself or, without one, the open pill just above the screen. */
export function closedShape(area: PillArea, height: number): Shape {
  const { cutout, left, top, width } = area;
  if (!cutout) return { ...openShape(area, height), y: -(top + height / 2 + MARGIN) };
  return {
    x: cutout.x + cutout.width / 2 - (left + width / 2),
    y: cutout.y + cutout.height / 2 - top,
    width: cutout.width,
    height: cutout.height,
    radius: Math.min(cutout.width, cutout.height) / 2,
  };
}
