import { PALETTES, RADIUS_PT, SHADOW, TINT } from '../../react/card/palette';
import { actionColors, color, rem, themeRules, weak } from './theme';

const tint = (share: number) =>
  `color-mix(in srgb, var(--melba-accent) ${share * 100}%, ${color('surface')})`;

const STACK = `
${weak('.melba-stack')} { position: fixed; margin: 0 auto; pointer-events: none; }
${weak('.melba-place')} { position: absolute; inset: 0 0 auto; }
${weak("[data-position='center'] > .melba-place")} { top: 50%; }
${weak("[data-position^='bottom'] > .melba-place")} { inset: auto 0 0; }
${weak('.melba-row > *')} { margin-left: auto; margin-right: auto; }
${weak('.melba-swipe')} { margin: 0 auto; border-radius: var(--melba-radius, ${RADIUS_PT}px); }
${weak(".melba-swipe[data-variant='pill']")} { width: fit-content; }
${weak('.melba-swipe[data-scrolls]')} { overflow: auto; pointer-events: auto; }
${weak(".melba-stack[data-position$='left'], .melba-stack[data-position$='left'] :is(.melba-swipe, .melba-row > *)")} {
  margin-left: 0;
}
${weak(".melba-stack[data-position$='right'], .melba-stack[data-position$='right'] :is(.melba-swipe, .melba-row > *)")} {
  margin-right: 0;
}
${weak('.melba-row')} { border-radius: inherit; }
${weak('.melba-row[data-custom][data-folded]')} {
  display: flex;
  flex-direction: column;
  justify-content: flex-end;
  overflow: hidden;
}
${weak('.melba-row[data-custom][data-folded] > *')} { width: 100%; }
:where(.melba-row:not([data-untouchable]) > *) { pointer-events: auto; }`;

// `plaintext` gives each text its own direction, and `match-parent` keeps it on the card's side.
const CARD = `${themeRules('.melba-toast')}
${weak('.melba-toast')} {
  padding: 14px 16px;
  border: 1px solid ${color('border')};
  border-radius: var(--melba-radius, ${RADIUS_PT}px);
  background: ${color('surface')};
  box-shadow: var(--melba-shadow, ${SHADOW});
  -webkit-tap-highlight-color: transparent;
}
${weak(".melba-toast[data-variant='pill']")} {
  width: fit-content;
  padding: 10px 16px;
  border-radius: 22px;
}
${weak(".melba-toast[data-state='folded']")} { height: 100%; overflow: hidden; }
${weak('.melba-toast[data-pressable]')} { cursor: pointer; }
${weak('.melba-toast > *')} { transition: opacity 0.2s; }
${weak(".melba-toast[data-state='folded'] > *")} { opacity: 0; pointer-events: none; }
${weak('.melba-line')} { display: flex; align-items: flex-start; gap: 12px; }
${weak("[data-variant='pill'] > .melba-line")} { gap: 8px; }
${weak('.melba-body')} {
  display: flex;
  flex: auto;
  flex-wrap: wrap;
  align-items: center;
  justify-content: flex-end;
  gap: 14px;
  min-width: 0;
}
${weak('.melba-text')} { flex: 1 1 ${rem(9.375)}; white-space: pre-line; }
${weak("[data-variant='pill'] > * > * > .melba-text")} { flex-basis: auto; }
${weak('.melba-text[data-clamped]')} { display: flex; flex-wrap: wrap; }
${weak('[data-clamped] > .melba-title')} { flex: 1 1 1px; max-width: max-content; }
${weak('[data-clamped] > .melba-description')} { width: 100%; }
${weak('.melba-title')} { font-size: ${rem(0.9375)}; font-weight: 600; line-height: 1.3334; vertical-align: top; }
${weak('[data-aligned] > .melba-title:only-of-type')} { display: block; max-width: none; }
${weak('.melba-title, .melba-count, .melba-description, .melba-buttons > *')} { unicode-bidi: plaintext; }
${weak('.melba-title, .melba-description')} { text-align: -webkit-match-parent; text-align: match-parent; }
${weak('.melba-count')} {
  white-space: nowrap;
  margin-inline-start: 8px;
  color: ${color('muted')};
  font-size: ${rem(0.8125)};
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  vertical-align: top;
}
${weak('.melba-description')} { margin-top: 2px; color: ${color('muted')}; line-height: 1.4286; }
${weak('.melba-bar')} {
  height: 3px;
  margin: 10px 0 -3px;
  border-radius: 2px;
  background: ${color('border')};
  overflow: hidden;
}
${weak('.melba-progress')} { height: 100%; background: var(--melba-accent); transform-origin: left; }
${weak('.melba-progress:dir(rtl)')} { transform-origin: right; }
@supports not selector(:dir(rtl)) {
  ${weak("[dir='rtl'] .melba-progress")} { transform-origin: right; }
}`;

// Without `color-mix()`, a translucent pseudo-element in the accent colour gives the tint.
const TINTED = `
@supports (color: color-mix(in srgb, red, red)) {
  ${weak('.melba-toast[data-tinted]')} { border-color: ${tint(TINT.border)}; background: ${tint(TINT.surface)}; }
}
@supports not (color: color-mix(in srgb, red, red)) {
  ${weak('.melba-toast[data-tinted]')} { position: relative; z-index: 0; }
  ${weak('.melba-toast[data-tinted]')}::after {
    content: '';
    position: absolute;
    inset: 0;
    z-index: -1;
    border-radius: inherit;
    background: var(--melba-accent);
    opacity: ${TINT.surface};
  }
}`;

const ACCENTS = (['success', 'error', 'warning', 'info', 'loading', 'text'] as const).map(
  (token) => `\n${weak(`[data-melba-accent='${token}']`)} { --melba-accent: ${color(token)}; }`,
);

const ICON = `
${weak('.melba-icon')} {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  min-width: 20px;
  min-height: ${rem(1.25)};
  color: var(--melba-accent);
  font-size: 17px;
  line-height: 1;
}
${weak('.melba-image')} { position: absolute; width: 100%; height: 100%; border-radius: inherit; object-fit: contain; }
${weak('.melba-glyph')} { display: block; fill: none; stroke: currentColor; stroke-linecap: round; }
${weak('.melba-disc')} { fill: currentColor; stroke: none; }
${weak('.melba-disc + path')} { stroke: ${color('surface')}; }`;

// The pseudo-element makes a compact button a 44 px target. A row is outside its card, where the
// palette's variables are set, so its focus ring needs a colour to fall back on.
const BUTTONS = `
${weak('.melba-buttons')} { display: flex; gap: 8px; margin: -5px 0; }
${weak('.melba-action, .melba-cancel, .melba-close, .melba-more')} {
  position: relative;
  box-sizing: border-box;
  margin: 0;
  padding: 5px 11px;
  border: 1px solid transparent;
  border-radius: 9px;
  background: ${color('border')} border-box;
  color: inherit;
  font: inherit;
  font-size: ${rem(0.8125)};
  font-weight: 600;
  line-height: 1.3847;
  cursor: pointer;
  transition: opacity 0.15s;
}
${weak("[data-variant='pill'] .melba-buttons > *")} { border-radius: 15px; }
${weak('.melba-action')} { ${actionColors()} }
${weak('.melba-more')} { display: block; margin: 8px 0 0 auto; }
${weak('.melba-more:not(:focus)')} { position: absolute; opacity: 0; pointer-events: none; }
${weak('.melba-close')} {
  flex: none;
  margin: -1px;
  padding: 0;
  background: none;
  color: ${color('muted')};
}
${weak('.melba-action, .melba-cancel, .melba-close')}::after {
  content: '';
  position: absolute;
  inset: min(0px, 50% - 22px);
}
${weak('.melba-buttons > :is(:hover, :active), .melba-close:is(:hover, :active)')} { opacity: 0.8; }
:where(.melba-row, .melba-text, .melba-action, .melba-cancel, .melba-close, .melba-more):focus-visible {
  outline: 2px solid var(--melba-info, var(--_melba-info, ${PALETTES.light.info}));
  outline-offset: 2px;
}`;

const FORCED_COLORS = `
@media (forced-colors: active) {
  ${weak('.melba-icon')} { color: CanvasText; }
  ${weak('.melba-disc + path')} { stroke: Canvas; }
  ${weak('.melba-progress')} { background: Highlight; }
}
`;

export const TOAST_CSS = [STACK, CARD, TINTED, ...ACCENTS, ICON, BUTTONS, FORCED_COLORS].join('');
