// Development warnings about what the drop-in would otherwise ignore. Check `NODE_ENV` around each call.
import { StyleSheet } from 'react-native';
import { isObject, keepValid, oneOf } from '../../toast/core/input/checks';
import { warnAboutProps } from '../../toast/core/input/warnings';
import { warnOnce } from '../../toast/core/report';
import { isToastAction } from './calls';
import type { ExternalToast, ToasterProps } from './types';

const SURFACE = 'unstyled style backgroundComponent';
const BUTTONS = 'actionButtonStyle actionButtonTextStyle cancelButtonStyle cancelButtonTextStyle';
const SHARED = `${SURFACE} styles id duration position invert richColors closeButton allowFontScaling maxFontSizeMultiplier animation`;
const VARIANTS = 'success error warning info loading';
const SLOTS =
  'toastContainer toast toastContent textContainer title description buttons closeButton closeButtonIcon';
const OPTIONS = `${SHARED} ${BUTTONS} toasterId description important dismissible icon action cancel close onDismiss onAutoClose onPress promiseOptions`;
const PROPS = `${SHARED} fullWindowOverlay theme visibleToasts gap enableStacking pauseWhenPageIsHidden positionerStyle toastOptions icons loadingIcon ToasterOverlayWrapper ToastWrapper`;
const TOAST_OPTIONS = `${SURFACE} ${BUTTONS} ${VARIANTS} toastContainerStyle toastContentStyle textContainerStyle titleStyle descriptionStyle buttonsStyle closeButtonStyle closeButtonIconStyle`;

function warnAboutNames(owner: string, given: unknown, names: string): void {
  if (isObject(given)) warnAboutProps(owner, given, names.split(' '));
}

function warnAboutShared({ styles, animation }: ExternalToast | ToasterProps): void {
  warnAboutNames('styles', styles, SLOTS);
  if (Object.values(animation ?? {}).some((given) => given && given !== 'default')) {
    warnOnce('"animation" is ignored, since toasts do not use Reanimated. Leave it out.');
  }
}

export function warnAboutOptions(options: ExternalToast | undefined): void {
  keepValid({ options }, { options: isObject }, 'argument');
  if (!options) return;
  warnAboutNames('toast', options, OPTIONS);
  warnAboutShared(options);
  for (const button of [options.action, options.cancel]) {
    if (isToastAction(button)) warnAboutNames('button', button, 'label onClick');
  }
}

/** The `styles` of a promise hold the slots once for each stage. */
export function warnAboutStages(styles: unknown): void {
  warnAboutNames('promise styles', styles, 'loading success error');
  if (!isObject(styles)) return;
  for (const stage of [styles.success, styles.error]) warnAboutNames('styles', stage, SLOTS);
}

export function warnAboutToaster(props: ToasterProps): void {
  warnAboutProps('Toaster', props, PROPS.split(' '), {
    offset: Number.isFinite,
    swipeToDismissDirection: oneOf(['up', 'left']),
    autoWiggleOnUpdate: oneOf(['never', 'toast-change', 'always']),
  });
  warnAboutNames('toastOptions', props.toastOptions, TOAST_OPTIONS);
  warnAboutNames('icons', props.icons, VARIANTS);
  warnAboutShared(props);
  if (props.pauseWhenPageIsHidden === false) {
    warnOnce(
      '"pauseWhenPageIsHidden" cannot be turned off: time always stops in the background. Leave it out.',
    );
  }
  for (const [name, value] of Object.entries(StyleSheet.flatten(props.positionerStyle) ?? {})) {
    if (value === undefined || (/^(top|bottom)$/.test(name) && Number.isFinite(value))) continue;
    warnOnce(
      `"${name}" is ignored in "positionerStyle", which takes only numbers for "top" and "bottom". ` +
        'To narrow or move the cards, write toastOptions.toastContainerStyle.',
    );
  }
}
