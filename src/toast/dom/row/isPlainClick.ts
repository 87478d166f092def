import type { MouseEvent } from 'react';

/** Whether a click is meant for the card, and not for a control in it or for selecting its text. */
export function isPlainClick({ target, currentTarget }: MouseEvent): boolean {
  const selection = getSelection();
  const control = (target as Element).closest('a,button,input,label,select,textarea');
  const isSelecting = !selection?.isCollapsed && currentTarget.contains(selection!.anchorNode);
  return !isSelecting && !currentTarget.contains(control);
}
