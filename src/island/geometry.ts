// Works out where the pill is when open, and the shape that it grows from. JavaScript cannot read a
// camera cutout, so it is given by the app, inferred from an iPhone's top inset, or assumed on
// Android. Without a cutout, the pill slides in from above the screen.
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

export const RADIUS_PT = 30;
const SCREEN_MARGIN_PT = 11;
const PILL_GAP_PT = 8;
/** The least height of a pill around a cutout. */
export const MIN_HEIGHT_PT = 90;
/** How far the open pill reaches above a cutout, which hides a slight misalignment. */
const ABOVE_CUTOUT_PT = 3;
const ANDROID_HOLE_SIZE_PT = 28;

// The top insets of iPhones with an island; under Display Zoom everything is smaller.
const ISLAND_TOP_INSETS_PT = { zoomed: 51, usual: 59, largest: 68 };
/** A little smaller than the real island, so that the closed pill is hidden behind it. */
const ISLAND_PT = { width: 120, height: 36, aboveSafeArea: 47.5 };

/** Infers the Dynamic Island from the top inset, which is larger than on iPhones with a notch. */
function detectIsland({ top, isEstimate }: ToastScreen, screenWidth: number): Cutout | undefined {
  const { zoomed, usual, largest } = ISLAND_TOP_INSETS_PT;
  if (Platform.OS !== 'ios' || isEstimate || top < zoomed || top > largest) return;
  const zoom = Math.min(top / usual, 1);
  const width = ISLAND_PT.width * zoom;
  return {
    x: (screenWidth - width) / 2,
    y: top - ISLAND_PT.aboveSafeArea * zoom,
    width,
    height: ISLAND_PT.height * zoom,
  };
}

/** Most Android phones have a hole of about this size in the middle of the status bar. */
function assumeAndroidCutout(barHeight: number, screenWidth: number): Cutout | undefined {
  const size = Math.min(ANDROID_HOLE_SIZE_PT, barHeight - 2 * ABOVE_CUTOUT_PT);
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
  if (given && Platform.OS === 'android') return assumeAndroidCutout(barHeight, width);
  return detectIsland({ ...screen, top: deviceTopOf(screen) }, width);
}

export function pillAreaOf(
  { screen, maxWidth }: ToastStage,
  window: { width: number; height: number },
  given: CutoutProp,
  barHeight: number,
): PillArea {
  const isLandscape = Platform.OS !== 'web' && window.width > window.height;
  const cutout = isLandscape ? undefined : findCutout(given, screen, window.width, barHeight);
  const width = Math.min(
    window.width - screen.left - screen.right - 2 * SCREEN_MARGIN_PT,
    maxWidth,
  );
  const left = (window.width + screen.left - screen.right - width) / 2;
  if (!cutout) return { left, width, top: screen.top + SCREEN_MARGIN_PT, clearance: 0 };

  const top = Math.max(cutout.y - ABOVE_CUTOUT_PT, 0);
  return { left, width, top, clearance: cutout.y + cutout.height - top, cutout };
}

/** The area of a pill that lies below other pills of these heights. */
export function areaBelow(area: PillArea, heights: number[]): PillArea {
  if (heights.length === 0) return area;
  const top = heights.reduce((bottom, height) => bottom + height + PILL_GAP_PT, area.top);
  return { left: area.left, width: area.width, top, clearance: 0 };
}

export function openShape({ width }: PillArea, height: number): Shape {
  return { x: 0, y: height / 2, width, height, radius: Math.min(RADIUS_PT, height / 2) };
}

/** The cutout itself or, without one, the open pill just above the screen. */
export function closedShape(area: PillArea, height: number): Shape {
  const { cutout, left, top, width } = area;
  if (!cutout) return { ...openShape(area, height), y: -(top + height / 2 + SCREEN_MARGIN_PT) };
  return {
    x: cutout.x + cutout.width / 2 - (left + width / 2),
    y: cutout.y + cutout.height / 2 - top,
    width: cutout.width,
    height: cutout.height,
    radius: Math.min(cutout.width, cutout.height) / 2,
  };
}
