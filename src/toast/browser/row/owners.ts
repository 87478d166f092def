// An event belongs to its nearest owner: first a control, portal, popover or IME in the content,
// and only then the toast. These tell whether the content has a claim.
import type { SyntheticEvent } from 'react';
import { matches } from '../tree';

const FIELDS = 'input,select,textarea,[contenteditable]:not([contenteditable=false])';
const DRAGGED = `${FIELDS},audio,video,[draggable=true],[role=slider],[role=scrollbar]`;
const PRESSED = `${DRAGGED},a,button,label,summary,dialog,[popover],[tabindex],[role=button],[role=link]`;

/** The target and the elements around it, up to but without the row or the given element. */
function pathOf(target: unknown, end?: Element): Element[] {
  const element = target as Element | null;
  if (!element?.matches || element === end || element.matches('[data-melba-row]')) return [];
  return [element, ...pathOf(element.parentElement, end)];
}

/** Whether the target is a row, one of our buttons, or a card's text, and not the app's content. */
export function isOurs(target: unknown): boolean {
  const path = pathOf(target);
  const isButton = (element: Element) => element.matches('[data-melba-control=""]');
  return !path[0] || path[0].matches('[data-melba-control]') || path.some(isButton);
}

/** react-native-web gives this private id to each view that takes part in its responder system. */
const isResponder = (element: Element) => '__reactResponderId' in element;

/** Whether the press is on one of the app's views that react-native-web serves from the document. */
export function needsResponderSystem(target: unknown): boolean {
  return !isOurs(target) && pathOf(target).some(isResponder);
}

/** Whether something in the content follows a drag from here. A button does not, so it is swiped. */
export function contentOwnsDrag(target: unknown): boolean {
  return pathOf(target).some(
    (element) =>
      element.matches(`${DRAGGED},dialog,[popover]`) ||
      // A slider that works by touch has to turn the browser's own panning off.
      /none|pan-y/.test(getComputedStyle(element).touchAction) ||
      (isResponder(element) && !element.hasAttribute('tabindex')),
  );
}

/** A mouse that goes down on selectable text is there to select. */
export function startsSelection({ pointerType, target, clientX: x, clientY: y }: PointerEvent) {
  const element = target as HTMLElement;
  // WebKit knows only the prefixed name.
  const { userSelect, webkitUserSelect } = getComputedStyle(element);
  if (pointerType !== 'mouse' || (userSelect ?? webkitUserSelect) === 'none') return false;
  return [...element.childNodes].some((node) => {
    const range = element.ownerDocument.createRange();
    range.selectNode(node);
    const boxes = node.nodeType === node.TEXT_NODE ? [...(range.getClientRects?.() ?? [])] : [];
    return boxes.some((box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom);
  });
}

/** The `pointerdown` events that have come out of the content without being stopped by it. */
export const unclaimed = /* @__PURE__ */ new WeakSet<Event>();

/** Whether a click is meant for the card, and not for a control, a portal or selecting text. */
export function isPlainClick({ target, currentTarget, nativeEvent }: SyntheticEvent): boolean {
  // An event in a portal bubbles through React's tree, though it is elsewhere in the page.
  if (!currentTarget.contains(target as Node) || nativeEvent.defaultPrevented) return false;
  const selection = currentTarget.ownerDocument.getSelection();
  const isSelecting =
    selection?.isCollapsed === false && currentTarget.contains(selection.anchorNode);
  const control = pathOf(target, currentTarget).find((element) => element.matches(PRESSED));
  return !isSelecting && (!control || control.matches('[data-melba-control=text]'));
}

/** Whether the browser has a use for this Escape: to end an IME word, or close a popover. */
export function browserOwnsEscape(event: KeyboardEvent, row: Element): boolean {
  // Safari ends the composition first, and marks the key with this code.
  if (event.isComposing || event.keyCode === 229) return true;
  const isOpen = (element: Element) =>
    matches(element, ':popover-open') || matches(element, ':modal');
  return [...row.querySelectorAll('dialog,[popover]:not([popover=manual])')].some(isOpen);
}

/** Whether the content has a menu or a list open, which its own code closes on Escape. */
export function hasOpenPopup(row: Element): boolean {
  return row.querySelector('[aria-expanded=true]:is([aria-haspopup],[role=combobox])') !== null;
}
