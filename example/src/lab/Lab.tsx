import type { ComponentType } from 'react';

/** The test bench exists only in a browser: see Lab.web.tsx. */
export const Lab: ComponentType | null = null;
