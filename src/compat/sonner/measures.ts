// sonner's defaults.
export const VISIBLE_TOASTS = 3;
export const DURATION_MS = 4000;
export const WIDTH_PX = 356;
export const GAP_PX = 14;
export const OFFSET_PX = 24;
export const MOBILE_OFFSET_PX = 16;
