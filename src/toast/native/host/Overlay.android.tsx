import type { ReactNode } from 'react';

// Each Android modal is a window of its own, and nothing can be drawn above it from outside.

export const needsPortal = (): boolean => true;

export function Overlay({ children }: { children: ReactNode }): ReactNode {
  return children;
}
