import { createContext, useContext } from 'react';
import { Platform, useWindowDimensions } from 'react-native';

/** The dessert: peach and raspberry, on vanilla by day and cocoa by night. */
export const PALETTES = {
  light: {
    page: '#fffaf5',
    surface: '#ffffff',
    sunken: '#f9eee5',
    border: '#ecdcd0',
    text: '#2b1519',
    muted: '#725a58',
    accent: '#c4174f',
    onAccent: '#ffffff',
    accentWash: '#ffe9e4',
    crust: '#f98a5b',
    crumb: '#ffd0ab',
    berry: '#dc2a62',
  },
  dark: {
    page: '#160e10',
    surface: '#2a1c1f',
    sunken: '#1e1416',
    border: '#3d2a2d',
    text: '#fff3ea',
    muted: '#bfa7a1',
    accent: '#ffab84',
    onAccent: '#2b1519',
    accentWash: '#3f2422',
    crust: '#e46d45',
    crumb: '#ffb78a',
    berry: '#dc2a62',
  },
};

export type Scheme = keyof typeof PALETTES;

export const SchemeContext = createContext<Scheme>('light');
export const useScheme = () => useContext(SchemeContext);
export const usePalette = () => PALETTES[useScheme()];

export const FONTS = {
  display: Platform.select({
    web: '"Inter Display", Inter, -apple-system, "Segoe UI", Roboto, sans-serif',
  }),
  body: Platform.select({ web: 'Inter, -apple-system, "Segoe UI", Roboto, sans-serif' }),
  code: Platform.select({
    ios: 'Menlo',
    web: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
    default: 'monospace',
  }),
};

/** Whether there is room for two columns. */
export const useIsWide = () => useWindowDimensions().width >= 800;

/** Whether the window is as low as a phone on its side. */
export const useIsShort = () => useWindowDimensions().height < 600;

/** What a modal lays over the page. */
export const SHADE = '#0d0608bf';
