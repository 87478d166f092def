import type { Stop } from './listen';
import { isShadowRoot } from './tree';

/** A constructed sheet is not inline style, so a Content-Security-Policy has no quarrel with it. */
export function addSheet(root: Document | ShadowRoot, css: string, nonce?: string): Stop {
  const document = root.ownerDocument ?? root;
  if (nonce === undefined && root.adoptedStyleSheets && document.defaultView) {
    const sheet = new document.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    return () => {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }
  const element = Object.assign(document.createElement('style'), { nonce, textContent: css });
  (isShadowRoot(root) ? root : root.head).append(element);
  return () => element.remove();
}
