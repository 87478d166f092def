import { useContext, useEffect, useId, type ReactNode } from 'react';
import type { ToastState } from '../../core/types';
import { useSettings, useSnapshot, useStore } from '../../react/useStore';
import { LayerContext } from '../host/TopLayer';
import { Unseen } from '../Unseen';
import { rowElement } from './findRow';

export interface RowAria {
  /** For the row. */
  aria: object;
  /** For the title of the row's card, which names the row. */
  titleId?: string;
  /** Text for screen readers alone, to render beside the row. */
  spoken?: ReactNode;
}

/**
 * How a row is named, announced and focused. The row's own text is the announcement, so that the
 * text is in the page once and a test that looks for it finds one match.
 */
export function useRowAria(toast: ToastState, isCustom: boolean): RowAria {
  const layer = useContext(LayerContext);
  const store = useStore();
  const { labels } = useSettings(store);
  const id = useId();
  const { announcement, urgent, rowId } = toast;
  const isMuted = useSnapshot(store, ({ muted }) => muted.includes(rowId)) || toast.heard;
  const takesFocus = toast.autoFocus && !toast.isExiting;
  const hasAction = toast.action !== undefined;

  useEffect(() => {
    const row = layer && takesFocus ? rowElement(layer, rowId) : null;
    (row?.querySelector<HTMLElement>('[data-slot="action"]') ?? row)?.focus({
      preventScroll: true,
    });
  }, [layer, takesFocus, hasAction, rowId]);

  const isLive = announcement === undefined && !isMuted;
  return {
    aria: {
      // Not `alertdialog`: browsers announce that by itself, so the live region would repeat it.
      role: isLive && urgent ? 'alert' : 'group',
      'aria-live': isLive ? undefined : 'off',
      'aria-labelledby': id,
      // The app's own content is named by its text, or by the label if it has none.
      ...(isCustom && { id, 'aria-label': announcement || labels[toast.type] }),
    },
    titleId: isCustom ? undefined : id,
    spoken: announcement && !isMuted && <Unseen text={announcement} isUrgent={urgent} />,
  };
}
