// VoiceOver and TalkBack, as far as React Native's own code decides what they get.
import { isModal, isOverlay } from '../native/views/windows.mjs';
import { tap } from './finger.mjs';
import { lineageOf, textView } from './screen.mjs';
import { isBefore, isIos, phone } from './session.mjs';

export const announcements = () => phone().system.spoken;
export const spoken = () => announcements().map(({ text }) => text);

const isHidden = ({ props }) =>
  props.accessibilityElementsHidden || props.importantForAccessibility === 'no-hide-descendants';

function elementsIn(view) {
  if (isHidden(view)) return [];
  if (view.props.accessible || view.type === 'RCTText') return [view];
  return view.children.filter((child) => !isModal(child) && !isOverlay(child)).flatMap(elementsIn);
}

/**
 * The elements that the reader can land on. That a presented modal keeps VoiceOver from the
 * overlays beside it is UIKit's doing, and is inferred from reports.
 */
export function reachable() {
  const layers = phone().windows.layers();
  const only = layers.findLast(({ hidesApp }) => hidesApp) ?? layers.findLast(isModal);
  return (only ? [only] : layers).flatMap(elementsIn);
}

/** The element that the reader lands on for this text. */
export const focusOn = (text) =>
  lineageOf(textView(text)).find((view) => reachable().includes(view));

/** Until 0.83, VoiceOver reads an action's name and not its label. */
const spokenName = ({ name, label }) => (isIos && isBefore('0.83') ? name : (label ?? name));

export const actionsOf = (text) => (focusOn(text).props.accessibilityActions ?? []).map(spokenName);

function send(view, type, payload) {
  phone().fabric.send(view, type, payload, 'discrete');
  phone();
}

export function perform(text, action) {
  const view = focusOn(text);
  const { name } = view.props.accessibilityActions.find((each) => spokenName(each) === action);
  send(view, 'topAccessibilityAction', { actionName: name });
}

/** VoiceOver taps the element. TalkBack uses its `activate` action, if it has one. */
export function doubleTap(text) {
  if (!isIos && actionsOf(text).includes('activate')) perform(text, 'activate');
  else tap(focusOn(text));
}

/** iOS offers the gesture to each view above the focus in turn. Returns whether one took it. */
export function escape(text) {
  const taker = lineageOf(textView(text)).find(({ props }) => props.onAccessibilityEscape);
  if (taker) send(taker, 'topAccessibilityEscape');
  return taker !== undefined;
}
