// Moving the focus and typing. The keyboard on the screen is apart from these: see `showKeyboard`.
import { isField } from '../native/views/text.mjs';
import { phone } from './session.mjs';

const takesFocus = (view) => (isField(view) ? view.props.editable !== false : view.props.focusable);

/** The view that has the focus, if any. */
export const focusedView = () => phone().focus.focused();

/** Moves the focus to a text field, or to a focusable view as a hardware keyboard does. */
export function focus(view) {
  // Older versions do not send `focusable` to iOS, so there an accessible view counts too.
  const isAccessibleOnIos = phone().platform === 'ios' && !isField(view) && view.props.accessible;
  if (!takesFocus(view) && !isAccessibleOnIos) {
    throw new Error(`This ${view.type} cannot take the focus.`);
  }
  phone().focus.focus(view);
  phone();
}

export function blur(view) {
  phone().focus.blur(view);
  phone();
}

/** Focuses a field and types at the end of its text. Keys go nowhere once it has lost the focus. */
export function typeText(view, text) {
  if (!isField(view)) throw new Error(`This ${view.type} is not a text field.`);
  focus(view);
  for (const key of text) if (focusedView() === view) phone().focus.press(view, key);
  phone();
}
