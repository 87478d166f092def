import { TOAST_CSS } from './toastCss';

/** What the build writes to `dom/styles.css`. */
export const STYLESHEET = [TOAST_CSS].join('');
