import { COUNTDOWN_CSS } from './countdownCss';
import { INBOX_CSS } from './inboxCss';
import { TOAST_CSS } from './toastCss';

/** What the build writes to `dom/styles.css`. */
export const STYLESHEET = [TOAST_CSS, COUNTDOWN_CSS, INBOX_CSS].join('');
