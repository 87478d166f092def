import type { ReactNode } from 'react';

const RING = 'M10 2.25a7.75 7.75 0 1 0 0 15.5 7.75 7.75 0 0 0 0-15.5';

/** Each is drawn with a round pen on a square of 20. */
const PATHS = {
  success: `${RING}M6.8 10.3 9 12.5l4.2-4.7`,
  info: `${RING}M10 6.6v.1M10 9.6v3.9`,
  warning: 'M10 3 2.4 16.4h15.2zM10 8.4v3M10 13.8v.1',
  error: `${RING}M7.5 7.5l5 5m0-5-5 5`,
  loading: 'M10 3a7 7 0 1 1-7 7',
  close: 'M5 5l10 10m0-10L5 15',
};

export const hasGlyph = (name: string): name is keyof typeof PATHS => name in PATHS;

export function Glyph({ name, size = 20 }: { name: keyof typeof PATHS; size?: number }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 20 20"
      width={size}
      height={size}
      fill="none"
      stroke="currentColor"
      strokeWidth={1.6}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
