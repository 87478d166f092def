import { useInsertionEffect } from 'react';
import type { Stop } from '../../browser/listen';
import type { DomSettings } from '../props';

const added = new Map<string, { users: number; remove: Stop }>();

/** A constructed sheet is not inline style, so a Content-Security-Policy has no quarrel with it. */
function addSheet(css: string, nonce: string | undefined): Stop {
  if (nonce === undefined && document.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    return () => {
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    };
  }
  const element = Object.assign(document.createElement('style'), { nonce, textContent: css });
  document.head.append(element);
  return () => element.remove();
}

/** Keeps one copy of the rules in the page for as long as anything uses them. */
export function useStyles(css: string, { injectStyles = true, nonce }: DomSettings): void {
  useInsertionEffect(() => {
    if (!injectStyles) return;
    const sheet = added.get(css) ?? { users: 0, remove: addSheet(css, nonce) };
    added.set(css, sheet);
    sheet.users += 1;
    return () => {
      sheet.users -= 1;
      if (sheet.users > 0) return;
      sheet.remove();
      added.delete(css);
    };
  }, [css, injectStyles, nonce]);
}
