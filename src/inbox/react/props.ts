import type { ReactNode } from 'react';
import type { Settings } from '../../toast/core/input/settings';
import type { InboxItem, InboxStore } from '../core/types';
import type { InboxLabels } from './labels';

interface SharedProps {
  /** The inbox from `createInbox()`. */
  inbox: InboxStore;
  /** Every word that it shows or speaks. @default English */
  labels?: Partial<InboxLabels>;
  /** The `testID`, or `data-testid` on the web. @default 'melba-inbox' or 'melba-inbox-badge' */
  testID?: string;
}

export interface InboxViewProps extends SharedProps {
  /** The colour scheme. @default the Toaster's */
  theme?: Settings['theme'];
  /** Whether to draw the title row, with its "Mark all read" button. @default true */
  header?: boolean;
  /** The language tag that dates are formatted for, such as 'de-CH'. @default the device's */
  locale?: string;
  /** Runs when an item is pressed, which also marks it read. @default none */
  onItemPress?(item: InboxItem): void;
  /** Draws an item's body in place of its title and description. @default none */
  renderItem?(item: InboxItem): ReactNode;
}

export interface BadgeViewProps extends SharedProps {
  /** The greatest number shown; more is "99+". @default 99 */
  max?: number;
}
