import { createContext } from 'react';

export interface RowInfo {
  rowId: number;
  /** The row carries the test id, since its content is the app's own. */
  isCustom: boolean;
  /** In a browser, the id by which the row refers to the card's title. */
  titleId?: string;
}

export const RowContext = createContext<RowInfo | undefined>(undefined);

/** Whether the row is folded. It has its own context, so that folding renders only a card's surface. */
export const FoldContext = createContext(false);
