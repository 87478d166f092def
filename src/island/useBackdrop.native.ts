import type * as web from './useBackdrop.web';

/** JavaScript cannot read the pixels behind a view on a phone, so the scheme stands for them. */
export const useBackdrop: typeof web.useBackdrop = (_area, scheme) => [scheme, undefined];
