// Decides whether an event in a toast is for the toast (a press, a swipe, Escape) or for the app's
// content inside it. A control, portal, popover or IME in the content always comes first.
import type { SyntheticEvent } from 'react';
import { matches } from '../tree';

const FIELDS = 'input,select,textarea,[contenteditable]:not([contenteditable=false])';
const DRAGGABLE = `${FIELDS},audio,video,[draggable=true],[role=slider],[role=scrollbar]`;
const PRESSABLE = `${DRAGGABLE},a,button,label,summary,dialog,[popover],[tabindex],[role=button],[role=link]`;

/** The elements that an event passes, in shadow roots too, up to but without the row or `end`. */
function pathOf(event: Event, end?: Element): Element[] {
  const path = (event.composedPath() as Element[]).filter((node) => node.nodeType === 1);
  const index = path.findIndex((element) => element === end || element.matches('[data-melba-row]'));
  return path.slice(0, Math.max(index, 0));
}

/**
 * Whether an event is on the row itself or on a part of our card, and not in the app's content.
 * `data-melba-control` is empty on our buttons. It is "text" on the card's text, which stands for the
 * card's own press and can have the app's content inside it.
 */
export function isOurs(event: Event): boolean {
  const path = pathOf(event);
  const isButton = (element: Element) => element.matches('[data-melba-control=""]');
  return !path[0] || path[0].matches('[data-melba-control]') || path.some(isButton);
}

/** react-native-web gives this private id to each view that takes part in its responder system. */
const isResponder = (element: Element) => '__reactResponderId' in element;

/**
 * Whether the press is on one of the app's react-native-web views. Its responder system listens on
 * the document, so the event has to be allowed to bubble there.
 */
export function needsResponderSystem(event: Event): boolean {
  return !isOurs(event) && pathOf(event).some(isResponder);
}

/**
 * Whether the content handles a drag that starts here, as a slider or a field does. A button does
 * not, so a drag that starts on one swipes the toast.
 */
export function contentOwnsDrag(event: Event): boolean {
  return pathOf(event).some(
    (element) =>
      element.matches(`${DRAGGABLE},dialog,[popover]`) ||
      // A custom slider has to turn off the browser's panning, so `touch-action` gives it away.
      /none|pan-y/.test(getComputedStyle(element).touchAction) ||
      (isResponder(element) && !element.hasAttribute('tabindex')),
  );
}

export const isInField = (event: Event): boolean => pathOf(event).some((it) => it.matches(FIELDS));

/** Whether a mouse went down on selectable text. The drag then selects, and does not swipe. */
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

/** The `pointerdown` events that bubbled out of the content unstopped, and so may start a swipe. */
export const unclaimed = /* @__PURE__ */ new WeakSet<Event>();

/** Whether a click is meant for the card, and not for a control, a portal or selecting text. */
export function isPlainClick({ target, currentTarget, nativeEvent }: SyntheticEvent): boolean {
  // An event in a portal bubbles through React's tree, though it is elsewhere in the page.
  if (!currentTarget.contains(target as Node) || nativeEvent.defaultPrevented) return false;
  const selection = currentTarget.ownerDocument.getSelection();
  const isSelecting =
    selection?.isCollapsed === false && currentTarget.contains(selection.anchorNode);
  const control = pathOf(nativeEvent, currentTarget).find((element) => element.matches(PRESSABLE));
  return !isSelecting && (!control || control.matches('[data-melba-control=text]'));
}

/** Whether the browser has a use for this Escape: to end an IME word, or close a popover. */
export function browserOwnsEscape(event: KeyboardEvent, row: Element): boolean {
  // Safari ends the composition before `keydown`, so there only key code 229 shows it.
  if (event.isComposing || event.keyCode === 229) return true;
  const isOpen = (element: Element) =>
    matches(element, ':popover-open') || matches(element, ':modal');
  return [...row.querySelectorAll('dialog,[popover]:not([popover=manual])')].some(isOpen);
}

/** Whether the content has a menu or a list open, which its own code closes on Escape. */
export function hasOpenPopup(row: Element): boolean {
  const openers = '[aria-expanded=true][aria-haspopup],[aria-expanded=true][role=combobox]';
  return row.querySelector(openers) !== null;
}
