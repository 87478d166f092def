import { processColor } from 'react-native';
import type { Settings, ToastColors } from '../../core/input/settings';
import type { ToastType } from '../../core/types';
import {
  accentTokenOf,
  chosenColors,
  PALETTES,
  takesTint,
  TINT,
  type Scheme,
} from '../../react/card/palette';
import { useScheme } from './useScheme';

export interface CardColors extends ToastColors {
  accent: string;
  /** A tint that could not be mixed into the surface, and so has to be laid over it. */
  tintOverlay?: string;
}

export function usePalette({ theme, colors }: Settings): ToastColors & { scheme: Scheme } {
  const scheme = useScheme(theme) ?? 'light';
  return { ...PALETTES[scheme], ...chosenColors(colors, scheme), scheme };
}

/** Gives `undefined` for a colour whose channels cannot be read, such as a `PlatformColor`. */
function mix(base: string, tint: string, share: number): string | undefined {
  const from = processColor(base);
  const to = processColor(tint);
  if (typeof from !== 'number' || typeof to !== 'number') return;
  const channel = (shift: number) =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share);
  return `rgb(${[16, 8, 0].map(channel)})`;
}

export function useColors(settings: Settings, type: ToastType, ownAccent?: string): CardColors {
  const palette = usePalette(settings);
  const accent = ownAccent ?? palette[accentTokenOf(type)];
  if (!settings.tinted || !takesTint(type, ownAccent)) return { ...palette, accent };
  const [surface, border] = [TINT.surface, TINT.border].map((share) =>
    mix(palette.surface, accent, share),
  );
  return surface && border
    ? { ...palette, accent, surface, border }
    : { ...palette, accent, tintOverlay: accent };
}
