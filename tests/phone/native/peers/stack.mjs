// Which of react-native-screens' screens are on the glass, after RNSScreenStack.mm, RNSScreen.mm and
// ScreenStack.kt. There are no transitions, native headers or sheets with detents.

const INACTIVE = 0;
const TRANSLUCENT = ['transparentModal', 'containedTransparentModal', 'formSheet'];
const UIKIT_STYLES = {
  modal: 'pageSheet',
  fullScreenModal: 'fullScreen',
  transparentModal: 'overFullScreen',
};

/** Only iOS has this view, whose controller it presents. On Android, a modal is one more screen. */
export const isModalScreen = ({ type }) => type === 'RNSModalScreen';

export const presentationOfScreen = ({ props: { stackPresentation } }) =>
  UIKIT_STYLES[stackPresentation] ?? stackPresentation;

const isScreen = ({ type }) => type === 'RNSScreen';
const isActive = ({ props }) => props.activityState !== INACTIVE;
const hidesThoseBelow = (view) =>
  isScreen(view) && isActive(view) && !TRANSLUCENT.includes(view.props.stackPresentation);

/** An inactive screen, and one under another in its stack, stays mounted but leaves the window. */
export function isScreenDetached(view) {
  if (!isScreen(view)) return false;
  const { type, children } = view.parent;
  const above = type === 'RNSScreenStack' ? children.slice(children.indexOf(view) + 1) : [];
  return !isActive(view) || above.some(hidesThoseBelow);
}
