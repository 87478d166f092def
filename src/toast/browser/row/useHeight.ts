import { useEffect, useRef } from 'react';
import type { ElementRef } from '../motion';
import { windowOf } from '../tree';

/**
 * Reports an element's height for as long as there is an `onHeight`. An observer reports after the
 * browser's own layout, so measuring never forces one.
 */
export function useHeight(ref: ElementRef, onHeight?: (height: number) => void): void {
  const latest = useRef(onHeight);
  useEffect(() => {
    latest.current = onHeight;
  });

  const isWanted = onHeight !== undefined;
  useEffect(() => {
    const { ResizeObserver } = windowOf(ref.current!);
    if (!isWanted || !ResizeObserver) return;
    const observer = new ResizeObserver(([entry]) => latest.current?.(entry!.contentRect.height));
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [ref, isWanted]);
}
