import { isShadowRoot, rootOf } from './tree';

/**
 * Our stylesheet in one document or shadow root. It can be attached again if the page removes it.
 */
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

const sheets = new WeakMap<Node, Map<string, { sheet: Sheet; refCount: number }>>();

/**
 * Shares one copy of the CSS in an element's document or shadow root, until every user detaches.
 */
export function shareSheet(element: Element, { css, nonce }: Styles): Sheet {
  const root = element.isConnected ? rootOf(element) : element.ownerDocument;
  const inRoot = sheets.get(root) ?? new Map<string, { sheet: Sheet; refCount: number }>();
  // A sheet that nothing uses is kept, so that the next toast need not parse it again.
  const key = nonce + css;
  const shared = inRoot.get(key) ?? { sheet: createSheet(root, css, nonce), refCount: 0 };
  sheets.set(root, inRoot.set(key, shared));
  const { sheet } = shared;
  shared.refCount += 1;
  if (!sheet.isAttached()) sheet.attach();
  return { ...sheet, detach: () => void (--shared.refCount === 0 && sheet.detach()) };
}
