import { useContext, useEffect } from 'react';
import type { ToastState } from '../../core/types';
import { useSnapshot, useStore } from '../../react/useStore';
import { LayerContext } from '../host/TopLayer';
import { rowElement } from './findRow';

export interface RowAria {
  /** For the row, whose text the live region around it would otherwise read out politely. */
  aria: { role?: 'alert'; 'aria-live'?: 'off' };
  /** Text for screen readers alone, to render beside the row. */
  spoken?: { text: string; role?: 'alert' };
}

/**
 * How a row is announced and focused. The row's own text is the announcement, so that the text is
 * in the page once and a test that looks for it finds one match.
 */
export function useRowAria(toast: ToastState): RowAria {
  const layer = useContext(LayerContext);
  const { announcement, urgent, rowId } = toast;
  const isMuted = useSnapshot(useStore(), ({ muted }) => muted.includes(rowId)) || toast.heard;
  const takesFocus = toast.autoFocus && !toast.isExiting;
  const hasAction = toast.action !== undefined;

  useEffect(() => {
    const row = layer && takesFocus ? rowElement(layer, rowId) : null;
    (row?.querySelector<HTMLElement>('[data-slot="action"]') ?? row)?.focus({
      preventScroll: true,
    });
  }, [layer, takesFocus, hasAction, rowId]);

  const role = urgent ? 'alert' : undefined;
  if (announcement === undefined && !isMuted) return { aria: { role } };
  const spoken = announcement && !isMuted ? ({ text: announcement, role } as const) : undefined;
  return { aria: { 'aria-live': 'off' }, spoken };
}
