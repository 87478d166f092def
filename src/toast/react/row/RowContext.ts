import { createContext } from 'react';

export interface RowInfo {
  rowId: number;
  isFolded: boolean;
  /** The row carries the test id, since its content is the app's own. */
  isCustom: boolean;
  /** In a browser, the id by which the row refers to the card's title. */
  titleId?: string;
}

export const RowContext = createContext<RowInfo | undefined>(undefined);
