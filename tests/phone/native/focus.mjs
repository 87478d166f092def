// The input focus, and text fields after RCTTextInputComponentView and ReactTextInputManager.
import { isField } from './views/text.mjs';

export function createFocus(phone) {
  const { fabric } = phone;
  const isIos = phone.platform === 'ios';
  let focused;

  const stateOf = ({ text, eventCount }) => ({ text, eventCount });

  function tell(view, type) {
    if (isField(view)) fabric.send(view, type, isIos ? stateOf(view) : {}, 'discrete');
    // Before 0.81, only a text field reports its focus.
    else if (!phone.isBefore('0.81')) fabric.send(view, type, {}, 'discrete');
  }

  function blur(view) {
    if (view !== focused) return;
    focused = undefined;
    const endEditing = () => isField(view) && fabric.send(view, 'topEndEditing', stateOf(view));
    if (isIos) endEditing();
    tell(view, 'topBlur');
    if (!isIos) endEditing();
  }

  function focus(view) {
    if (view === focused) return;
    if (focused) blur(focused);
    focused = view;
    tell(view, 'topFocus');
  }

  function press(view, key) {
    if (view.text.length >= view.props.maxLength) return;
    fabric.send(view, 'topKeyPress', { key, eventCount: view.eventCount }, 'discrete');
    view.text += key;
    view.eventCount += 1;
    const selection = { start: view.text.length, end: view.text.length };
    fabric.send(view, 'topChange', { ...stateOf(view), selection }, 'discrete');
    fabric.send(view, 'topSelectionChange', { selection });
    fabric.layOut();
  }

  /** A field ignores text from JavaScript that has not yet heard of the latest key. */
  function setText(view, eventCount, text) {
    if (eventCount === view.eventCount && text != null) view.text = text;
  }

  const commands = { focus, blur, setTextAndSelection: setText };

  return {
    focus,
    blur,
    press,
    focused: () => focused,

    onCommand(view, name, args) {
      if (isField(view) && view.isMounted) commands[name]?.(view, ...args);
    },

    onMount({ added, updated, removed }) {
      if (removed.includes(focused)) focused = undefined;
      for (const view of added.filter(isField)) {
        Object.assign(view, { text: view.props.text ?? '', eventCount: 0 });
        if (view.props.autoFocus) focus(view);
      }
      for (const [view, before] of updated.filter(([each]) => isField(each))) {
        const { text, mostRecentEventCount = 0 } = view.props;
        if (text !== before.text) setText(view, mostRecentEventCount, text);
      }
    },
  };
}
