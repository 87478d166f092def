// A file of its own, because the drop-ins may import it without the rest of this layer
// (scripts/import-rules.mjs).
import { useEffect, useLayoutEffect } from 'react';

/** React 18 warns about `useLayoutEffect` on a server. */
export const useClientLayoutEffect = typeof window === 'undefined' ? useEffect : useLayoutEffect;
