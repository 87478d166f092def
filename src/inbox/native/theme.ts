import type { ToastColors } from '../../toast/core/input/settings';

/** The inbox's colours and font. It is flat, so that a row can tell cheaply that it is unchanged. */
export interface Theme extends ToastColors {
  fontFamily: string | undefined;
}

export const textStyleOf = (theme: Theme, token: keyof ToastColors) => ({
  color: theme[token],
  fontFamily: theme.fontFamily,
});
