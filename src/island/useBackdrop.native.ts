import type * as web from './useBackdrop.web';

/** JavaScript cannot read the pixels behind a view on a phone, so the colour scheme is used. */
export const useBackdrop: typeof web.useBackdrop = (_area, scheme) => [scheme, undefined];
