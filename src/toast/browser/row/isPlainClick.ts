import type { SyntheticEvent } from 'react';

export const LINKS_AND_FIELDS = 'a,input,label,select,textarea,[contenteditable]';

/** Whether an event comes from one of these, within the element that handles it. */
export function comesFrom({ target, currentTarget }: SyntheticEvent, selector: string): boolean {
  return currentTarget.contains((target as Element).closest(selector));
}

/** Whether a click is meant for the card, and not for a control in it or for selecting its text. */
export function isPlainClick(event: SyntheticEvent): boolean {
  const selection = event.currentTarget.ownerDocument.getSelection();
  const isSelecting =
    selection?.isCollapsed === false && event.currentTarget.contains(selection.anchorNode);
  return !isSelecting && !comesFrom(event, `button,${LINKS_AND_FIELDS}`);
}
