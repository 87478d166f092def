import { useMemo } from 'react';
import { shareSheet, type Sheet } from '../../browser/sheets';
import type { DomSettings } from '../props';

/**
 * Returns a ref that attaches these stylesheets to its element's document or shadow root. `sheets`
 * must be the same array at every render, or they are detached and attached again.
 */
export function useStyles(
  sheets: readonly string[],
  { injectStyles = true, nonce }: Partial<DomSettings>,
): (element: Element | null) => void {
  return useMemo(() => createRef(injectStyles ? sheets : [], nonce), [sheets, injectStyles, nonce]);
}

function createRef(sheets: readonly string[], nonce: string | undefined) {
  let shared: Sheet[] = [];
  return (element: Element | null) => {
    shared.forEach((sheet) => sheet.detach());
    shared = element ? sheets.map((css) => shareSheet(element, { css, nonce })) : [];
  };
}
