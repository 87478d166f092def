import type { SyntheticEvent } from 'react';

/** Whether an event comes from a link, a button or a field within the element that handles it. */
export function isOnControl({ target, currentTarget }: SyntheticEvent): boolean {
  return currentTarget.contains(
    (target as Element).closest('a,button,input,label,select,textarea,[contenteditable]'),
  );
}

/** Whether a click is meant for the card, and not for a control in it or for selecting its text. */
export function isPlainClick(event: SyntheticEvent): boolean {
  const selection = event.currentTarget.ownerDocument.getSelection();
  const isSelecting =
    selection?.isCollapsed === false && event.currentTarget.contains(selection.anchorNode);
  return !isSelecting && !isOnControl(event);
}
