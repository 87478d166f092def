import { COUNTDOWN_CSS } from './countdownCss';
import { TOAST_CSS } from './toastCss';

/** What the build writes to `dom/styles.css`. */
export const STYLESHEET = [TOAST_CSS, COUNTDOWN_CSS].join('');
