// Development warnings about what the drop-in would otherwise ignore. Check `NODE_ENV` around each call.
import { warnAboutProps } from '../../toast/core/input/warnings';
import { warnOnce } from '../../toast/core/report';
import type { ExternalToast, ToasterProps } from './types';

const COMMON_OPTIONS =
  'duration closeButton unstyled className classNames descriptionClassName style actionButtonStyle cancelButtonStyle toasterId';
const CALL_OPTIONS =
  'id description icon action cancel position richColors invert dismissible onDismiss onAutoClose testId type jsx promise';
const PROPS =
  'id position theme invert richColors expand visibleToasts duration gap closeButton toastOptions className style offset mobileOffset dir swipeDirections icons hotkey containerAriaLabel customAriaLabel';

export function warnAboutOptions(options: ExternalToast): void {
  warnAboutProps('toast', options, `${COMMON_OPTIONS} ${CALL_OPTIONS}`.split(' '));
}

export function warnAboutToaster(props: ToasterProps): void {
  const { toastOptions = {} } = props;
  warnAboutProps('Toaster', props, PROPS.split(' '));
  warnAboutProps('toastOptions', toastOptions, `${COMMON_OPTIONS} closeButtonAriaLabel`.split(' '));
  if (toastOptions?.toasterId !== undefined) {
    warnOnce('"toasterId" is ignored in "toastOptions", as in sonner. Give it in each call.');
  }
}
