import { useMemo } from 'react';
import { addSheet } from '../../browser/addSheet';
import { stopAll, type Stop } from '../../browser/listen';
import { rootOf } from '../../browser/tree';
import type { DomSettings } from '../props';

type Sheets = Map<string, { users: number; remove: Stop }>;

const added = new WeakMap<Node, Sheets>();

/** Keeps one copy of the rules in an element's document or shadow root, while anything uses them. */
export function addStyles(element: Element, css: string, nonce: string | undefined): Stop {
  const root = element.isConnected ? rootOf(element) : element.ownerDocument;
  const sheets: Sheets = added.get(root) ?? new Map();
  const sheet = sheets.get(css) ?? { users: 0, remove: addSheet(root, css, nonce) };
  added.set(root, sheets.set(css, sheet));
  sheet.users += 1;
  return () => {
    sheet.users -= 1;
    if (sheet.users > 0) return;
    sheet.remove();
    sheets.delete(css);
  };
}

/** Returns a ref for the element that needs these sheets. The list must stay the same. */
export function useStyles(
  sheets: readonly string[],
  { injectStyles = true, nonce }: DomSettings,
): (element: Element | null) => void {
  return useMemo(() => createRef(injectStyles ? sheets : [], nonce), [sheets, injectStyles, nonce]);
}

function createRef(sheets: readonly string[], nonce: string | undefined) {
  let remove: Stop | undefined;
  return (element: Element | null) => {
    remove?.();
    remove = element ? stopAll(...sheets.map((css) => addStyles(element, css, nonce))) : undefined;
  };
}
