import type { ToastColors } from '../../toast/core/input/settings';

/** The inbox's colours and font. It is flat, so that a row can tell cheaply that it is unchanged. */
export interface Look extends ToastColors {
  fontFamily: string | undefined;
}

export const textIn = (look: Look, token: keyof ToastColors) => ({
  color: look[token],
  fontFamily: look.fontFamily,
});
