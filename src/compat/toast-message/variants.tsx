import type { ReactElement } from 'react';
import { BaseToast } from './BaseToast';
import type { BaseToastProps } from './types';

// Apps expect their `style` to replace the colour, not to merge with it.
function edged(borderLeftColor: string, props: BaseToastProps): ReactElement {
  return <BaseToast style={{ borderLeftColor }} {...props} />;
}

/** `BaseToast` with a green edge. */
export const SuccessToast = (props: BaseToastProps): ReactElement => edged('#69C779', props);

/** `BaseToast` with an orange edge. */
export const ErrorToast = (props: BaseToastProps): ReactElement => edged('#FE6301', props);

/** `BaseToast` with a blue edge. */
export const InfoToast = (props: BaseToastProps): ReactElement => edged('#87CEFA', props);
