// Looking at the screen. A view is `{ type, props, parent, children }`, with its style in its props.
import { isScreenDetached } from '../native/peers/stack.mjs';
import { descendantsOf, lineageOf } from '../native/views/fabric.mjs';
import { measureText, textOf } from '../native/views/text.mjs';
import { drawnProps, isModal, layerOf } from '../native/views/windows.mjs';
import { phone } from './session.mjs';

export { descendantsOf, drawnProps, lineageOf, textOf };

export const allViews = (accepts = () => true) =>
  [...phone().fabric.roots.values()].flatMap(descendantsOf).filter(accepts);

function only(views, description) {
  if (views.length === 1) return views[0];
  const words = JSON.stringify(texts());
  throw new Error(`Found ${views.length} views with ${description}. The screen says ${words}.`);
}

const isParagraph = ({ type }) => type === 'RCTText';
const isNestedText = ({ type }) => type === 'RCTVirtualText';

/** A paragraph is found by all its words, or by those of a `Text` directly in it. */
const says = (text) => (view) =>
  isParagraph(view) &&
  [view, ...view.children.filter(isNestedText)]
    .map(textOf)
    .some((words) => text.test?.(words) ?? words.trim() === text);

/** Every paragraph that is mounted. */
export const texts = () => allViews(isParagraph).map(textOf);
export const hasText = (text) => allViews(says(text)).length > 0;
export const textView = (text) => only(allViews(says(text)), `the text ${text}`);

export const viewsWithId = (id) => allViews(({ props }) => props.testID === id);
export const viewWithId = (id) => only(viewsWithId(id), `the test id ${id}`);

export const nameOf = (view) => view.props.accessibilityLabel ?? textOf(view);
const isButton = ({ props }) => (props.role ?? props.accessibilityRole) === 'button';
export const button = (name) =>
  only(
    allViews((view) => isButton(view) && nameOf(view) === name),
    `the button ${name}`,
  );

export const countCards = () => viewsWithId('melba-toast').length;
export const cardOf = (text) =>
  lineageOf(textView(text)).find(({ props }) => props.testID === 'melba-toast');

const viewOf = (what) => (what.props ? what : textView(what));

/** Where a view, or some text, is drawn in this frame. */
export const boxOf = (what) => phone().windows.boxOf(viewOf(what));
export const cardBox = (text) => boxOf(cardOf(text));

export const centreOf = ({ left, top, width, height }) => ({
  x: left + width / 2,
  y: top + height / 2,
});

export function opacityOf(what) {
  phone();
  return lineageOf(viewOf(what)).reduce((all, view) => all * (drawnProps(view).opacity ?? 1), 1);
}

const linesOf = (view) => measureText(view, view.frame.width, phone().device.fontScale);
export const countLines = (text) => linesOf(textView(text)).lines;
export const isTextCut = (view) => linesOf(view).height > view.frame.height + 0.5;

/** Whether it is in a window, and no modal is above that. */
export function isInSight(what) {
  if (lineageOf(viewOf(what)).some(isScreenDetached)) return false;
  const layers = phone().windows.layers();
  const index = layers.indexOf(layerOf(viewOf(what)));
  return index >= 0 && !layers.slice(index + 1).some(isModal) && opacityOf(what) > 0.99;
}

/** What draws it: `'root'`, `'overlay'`, or the test id of a modal. */
export function placeOf(what) {
  const layer = layerOf(viewOf(what));
  if (isModal(layer)) return layer.props.testID ?? 'modal';
  return layer.parent ? 'overlay' : 'root';
}

/** A colour as a view's props hold it. */
export const color = (value) =>
  phone().runtime.global.app.require('react-native').processColor(value);

/** The native animations that are running, and all that ever started. */
export const animations = () => phone().animated.running();
export const startedAnimations = () => phone().animated.started;
