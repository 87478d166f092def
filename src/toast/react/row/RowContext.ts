// A file of its own, so that renderText.tsx can import it without a renderer (tsdown.config.mjs).
import { createContext } from 'react';

export interface RowInfo {
  rowId: number;
  /** The content is the app's own, so the test id goes on the row and not on a card. */
  isCustom: boolean;
  /** In a browser, the id by which the row refers to the card's title. */
  titleId?: string;
}

export const RowContext = createContext<RowInfo | undefined>(undefined);

/** Whether the row is folded. It has its own context, so that folding renders only a card's surface. */
export const FoldContext = createContext(false);
