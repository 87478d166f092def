import { useContext, useLayoutEffect, useRef, useState } from 'react';
import { textOf } from '../../core/input/text';
import type { ToastState } from '../../core/types';
import { useSettings, useStore } from '../../react/useStore';
import { LayerContext } from '../host/TopLayer';
import { rowElement } from './findRow';

const squeeze = (text: string) => text.replace(/\s/g, '');

/**
 * A page translator swaps text nodes for its own, and React goes on writing to the old ones. So
 * when new words do not appear, this key changes and the row's content is drawn afresh.
 */
export function useContentKey({ title, description, content, rowId }: ToastState): number {
  const layer = useContext(LayerContext);
  const { renderToast } = useSettings(useStore());
  // What `renderToast` makes of the words cannot be known.
  const lines = content !== undefined ? [content] : renderToast ? [] : [title, description];
  const words = lines.map((line) => squeeze(textOf(line))).join(' ');
  const checked = useRef(words);
  const [key, setKey] = useState(0);

  useLayoutEffect(() => {
    if (!layer || checked.current === words) return;
    checked.current = words;
    const shown = squeeze(rowElement(layer, rowId)?.textContent ?? '');
    // eslint-disable-next-line react-hooks/set-state-in-effect -- only the page can tell
    if (!words.split(' ').every((line) => shown.includes(line))) setKey((old) => old + 1);
  }, [layer, rowId, words]);

  return key;
}
