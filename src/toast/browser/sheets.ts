import { isShadowRoot, rootOf } from './tree';

/** Our rules in one document or shadow root. The page can take them out, so they can be put back. */
export interface Sheet {
  isAttached(): boolean;
  attach(): void;
  detach(): void;
}

/** A constructed sheet is not inline style, so a Content-Security-Policy allows it. */
export function createSheet(root: Document | ShadowRoot, css: string, nonce?: string): Sheet {
  const document = root.ownerDocument ?? root;
  if (nonce === undefined && root.adoptedStyleSheets && document.defaultView) {
    const sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    const others = () => root.adoptedStyleSheets.filter((other) => other !== sheet);
    return {
      isAttached: () => root.adoptedStyleSheets.includes(sheet),
      attach: () => void (root.adoptedStyleSheets = [...others(), sheet]),
      detach: () => void (root.adoptedStyleSheets = others()),
    };
  }
  const element = Object.assign(document.createElement('style'), { nonce, textContent: css });
  const parent = () => (isShadowRoot(root) ? root : root.head);
  return {
    isAttached: () => element.parentNode === parent(),
    attach: () => parent()?.append(element),
    detach: () => element.remove(),
  };
}

export interface Styles {
  css: string;
  nonce?: string;
}

const sheets = new WeakMap<Node, Map<string, { sheet: Sheet; users: number }>>();

/** Keeps one copy of the rules in an element's document or shadow root, until all have let go. */
export function shareSheet(element: Element, { css, nonce }: Styles): Sheet {
  const root = element.isConnected ? rootOf(element) : element.ownerDocument;
  const inRoot = sheets.get(root) ?? new Map<string, { sheet: Sheet; users: number }>();
  // A sheet that nothing uses is kept, so that the next toast need not parse it again.
  const key = nonce + css;
  const shared = inRoot.get(key) ?? { sheet: createSheet(root, css, nonce), users: 0 };
  sheets.set(root, inRoot.set(key, shared));
  const { sheet } = shared;
  shared.users += 1;
  if (!sheet.isAttached()) sheet.attach();
  return { ...sheet, detach: () => void (--shared.users === 0 && sheet.detach()) };
}
