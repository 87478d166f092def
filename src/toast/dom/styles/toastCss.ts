import { RADIUS, SHADOW, TINT } from '../../react/card/palette';
import { color, themeRules } from './theme';

// A selector such as `div:where(.melba-toast)` weighs as little as an element's name. That is
// enough to outlast a reset, and any class of the app's still wins.

const tint = (share: number) =>
  `color-mix(in srgb, var(--melba-accent) ${share * 100}%, ${color('surface')})`;

const STACK = `
div:where(.melba-stack) { position: fixed; margin: 0 auto; pointer-events: none; }
div:where(.melba-place) { position: absolute; inset: 0 0 auto; }
:where([data-position='center']) > div:where(.melba-place) { top: 50%; }
:where([data-position^='bottom']) > div:where(.melba-place) { inset: auto 0 0; }
div:where(.melba-swipe) { margin: 0 auto; border-radius: var(--melba-radius, ${RADIUS}px); }
div:where(.melba-swipe[data-variant='pill']) { width: fit-content; }
div:where(.melba-swipe[data-scrolls]) { overflow: auto; pointer-events: auto; }
div:where(.melba-stack[data-position$='left'], .melba-stack[data-position$='left'] .melba-swipe) {
  margin-left: 0;
}
div:where(.melba-stack[data-position$='right'], .melba-stack[data-position$='right'] .melba-swipe) {
  margin-right: 0;
}
div:where(.melba-row) { border-radius: inherit; }
div:where(.melba-row[data-custom][data-folded]) {
  display: flex;
  flex-direction: column;
  justify-content: end;
  overflow: hidden;
}
:where(.melba-row:not([data-untouchable]) > *) { pointer-events: auto; }
div:where(.melba-unseen) { position: absolute; width: 1px; height: 1px; overflow: hidden; opacity: 0; }`;

const CARD = `${themeRules('div:where(.melba-toast)')}
div:where(.melba-toast) {
  padding: 14px 16px;
  border: 1px solid ${color('border')};
  border-radius: var(--melba-radius, ${RADIUS}px);
  background: ${color('surface')};
  box-shadow: var(--melba-shadow, ${SHADOW});
  -webkit-tap-highlight-color: transparent;
}
div:where(.melba-toast[data-tinted]) {
  border-color: ${tint(TINT.border)};
  background: ${tint(TINT.surface)};
}
div:where(.melba-toast[data-variant='pill']) {
  width: fit-content;
  padding: 10px 16px;
  border-radius: 22px;
}
div:where(.melba-toast[data-state='folded']) { height: 100%; overflow: hidden; }
div:where(.melba-toast[data-pressable]) { cursor: pointer; }
div:where(.melba-toast > *) { transition: opacity 0.2s; }
div:where(.melba-toast[data-state='folded'] > *) { opacity: 0; pointer-events: none; }
div:where(.melba-line) { display: flex; align-items: start; gap: 12px; }
div:where([data-variant='pill'] > .melba-line) { gap: 8px; }
div:where(.melba-body) {
  display: flex;
  flex: auto;
  flex-wrap: wrap;
  align-items: center;
  justify-content: end;
  gap: 14px;
  min-width: 0;
}
div:where(.melba-text) { flex: 1 1 9.375rem; white-space: pre-line; }
div:where([data-variant='pill'] > * > * > .melba-text) { flex-basis: auto; }
div:where(.melba-text[data-clamped]) { display: flex; flex-wrap: wrap; }
span:where([data-clamped] > .melba-title) { flex: 1 1 1px; max-width: max-content; }
div:where([data-clamped] > .melba-description) { width: 100%; }
span:where(.melba-title) { font-size: 0.9375rem; font-weight: 600; line-height: 1.3334; vertical-align: top; }
span:where(.melba-title:only-of-type) { display: block; max-width: none; }
span:where(.melba-count) {
  display: inline-block;
  margin-inline-start: 8px;
  color: ${color('muted')};
  font-size: 0.8125rem;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  vertical-align: top;
}
div:where(.melba-description) { margin-top: 2px; color: ${color('muted')}; line-height: 1.4286; }
div:where(.melba-bar) {
  height: 3px;
  margin: 10px 0 -3px;
  border-radius: 2px;
  background: ${color('border')};
  overflow: hidden;
}
div:where(.melba-progress) { height: 100%; background: var(--melba-accent); transform-origin: left; }
div:where(.melba-progress:dir(rtl)) { transform-origin: right; }`;

const ACCENTS = (['success', 'error', 'warning', 'info', 'loading', 'text'] as const).map(
  (token) => `\n:where([data-melba-accent='${token}']) { --melba-accent: ${color(token)}; }`,
);

const ICON = `
div:where(.melba-icon) {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  min-width: 20px;
  min-height: 1.25rem;
  color: var(--melba-accent);
  font-size: 17px;
  line-height: 1;
}
img:where(.melba-image) { position: absolute; width: 100%; height: 100%; border-radius: inherit; object-fit: contain; }
svg:where(.melba-glyph) { display: block; fill: none; stroke: currentColor; stroke-linecap: round; }
:where(.melba-disc) { fill: currentColor; stroke: none; }
:where(.melba-disc + path) { stroke: ${color('surface')}; }`;

// The pseudo-element makes a compact button a 44 px target.
const BUTTONS = `
div:where(.melba-buttons) { display: flex; gap: 8px; margin: -5px 0; }
button:where(.melba-action, .melba-cancel, .melba-close, .melba-more) {
  position: relative;
  box-sizing: border-box;
  margin: 0;
  padding: 5px 11px;
  border: 1px solid transparent;
  border-radius: 9px;
  background: ${color('border')} border-box;
  color: inherit;
  font: inherit;
  font-size: 0.8125rem;
  font-weight: 600;
  line-height: 1.3847;
  cursor: pointer;
  transition: opacity 0.15s;
}
button:where([data-variant='pill'] .melba-buttons > *) { border-radius: 15px; }
button:where(.melba-action) { background: ${color('text')}; color: ${color('surface')}; }
button:where(.melba-more) { display: block; margin: 8px 0 0 auto; }
button:where(.melba-more:not(:focus)) { position: absolute; opacity: 0; pointer-events: none; }
button:where(.melba-close) {
  flex: none;
  margin: -1px;
  padding: 0;
  background: none;
  color: ${color('muted')};
}
:where(.melba-action, .melba-cancel, .melba-close)::after {
  content: '';
  position: absolute;
  inset: min(0px, 50% - 22px);
}
button:where(.melba-action, .melba-cancel, .melba-close):where(:hover, :active) { opacity: 0.8; }
:where(.melba-row, .melba-text, .melba-action, .melba-cancel, .melba-close, .melba-more):focus-visible {
  outline: 2px solid ${color('info')};
  outline-offset: 2px;
}`;

const FORCED_COLORS = `
@media (forced-colors: active) {
  div:where(.melba-icon) { color: CanvasText; }
  :where(.melba-disc + path) { stroke: Canvas; }
  div:where(.melba-progress) { background: Highlight; }
}
`;

export const TOAST_CSS = [STACK, CARD, ...ACCENTS, ICON, BUTTONS, FORCED_COLORS].join('');
