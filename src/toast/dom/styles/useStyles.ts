import { useMemo } from 'react';
import { shareSheet, type Sheet } from '../../browser/sheets';
import type { DomSettings } from '../props';

/** Returns a ref for the element that needs these sheets. The list must stay the same. */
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
