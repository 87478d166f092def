import { useContext, useEffect, useId, useState, type ReactNode } from 'react';
import type { ToastState } from '../../core/types';
import { useSettings, useSnapshot, useStore } from '../../react/useStore';
import { LayerContext } from '../host/TopLayer';
import { VisuallyHidden } from '../host/liveRegion';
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
  const { urgent, rowId } = toast;
  const [hasNoText, setHasNoText] = useState(false);
  const isTextless = isCustom && hasNoText;
  const isSuspended = useSnapshot(store, ({ view }) => view.suspended.includes(rowId));
  const announcement = toast.announcement ?? (isTextless ? labels[toast.type] : undefined);
  const isMuted = useSnapshot(store, ({ muted }) => muted.includes(rowId)) || toast.heard;
  const takesFocus = toast.autoFocus && !toast.isExiting;
  const hasAction = toast.action !== undefined;

  useEffect(() => {
    const row = layer && takesFocus ? rowElement(layer, rowId) : null;
    (row?.querySelector<HTMLElement>('[data-slot="action"]') ?? row)?.focus({
      preventScroll: true,
    });
  }, [layer, takesFocus, hasAction, rowId]);

  // Custom content with no words, such as an icon alone, is announced by its type's label.
  useEffect(() => {
    if (!isCustom) return;
    const row = layer && !isSuspended ? rowElement(layer, rowId) : null;
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the text is known only from the DOM
    setHasNoText(!!row && !row.textContent?.trim() && !row.querySelector('[alt],[aria-label]'));
  }, [layer, isCustom, isSuspended, rowId, toast]);

  const isLive = announcement === undefined && !isMuted;
  return {
    aria: {
      // Not `alertdialog`: browsers announce that by itself, so the live region would repeat it.
      role: isLive && urgent ? 'alert' : 'group',
      'aria-live': isLive ? undefined : 'off',
      'aria-labelledby': id,
      // The app's own content is named by its announcement, or else by all its text.
      ...(isCustom && {
        id,
        'aria-label': announcement || (isTextless ? labels[toast.type] : undefined),
      }),
    },
    titleId: isCustom ? undefined : id,
    spoken: announcement && !isMuted && <VisuallyHidden text={announcement} isUrgent={urgent} />,
  };
}
