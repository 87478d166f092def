import { SONNER_CSS } from '../compat/sonner/sonnerCss';
import { COUNTDOWN_CSS } from '../countdown/dom/countdownCss';
import { INBOX_CSS } from '../inbox/dom/inboxCss';
import { TOAST_CSS } from '../toast/dom/styles/toastCss';

/** What the build writes to `dom/styles.css`. */
export const STYLESHEET = [TOAST_CSS, COUNTDOWN_CSS, INBOX_CSS].join('');

/** What it writes to `compat/sonner/dist/styles.css`. */
export const SONNER_STYLESHEET = SONNER_CSS;
