import { rem, weak } from '../../toast/dom/styles/theme';
import { MOBILE_OFFSET_PX, OFFSET_PX, WIDTH_PX } from './measures';

const TYPES = ['success', 'info', 'warning', 'error'] as const;

/** Background, border and text. Each text has a contrast of 4.5:1 or more on its background. */
const COLORS = {
  light: {
    normal: ['#fff', 'var(--gray4)', 'var(--gray12)'],
    success: ['#edfcf2', '#c3f0d3', '#0b7a37'],
    info: ['#f0f7ff', '#d3e3fd', '#125fce'],
    warning: ['#fffaeb', '#f9e6b0', '#a35200'],
    error: ['#fff1f1', '#ffd6d7', '#cc1421'],
  },
  dark: {
    normal: ['#000', '#333', 'var(--gray1)'],
    success: ['#03200f', '#0b4020', '#62e8a2'],
    info: ['#04142b', '#17305a', '#7db3ff'],
    warning: ['#221a02', '#453406', '#f7cd62'],
    error: ['#2b080a', '#541116', '#ffa1a5'],
  },
};

/** The lightness in percent of `--gray1` to `--gray12`, which apps use in their own rules. */
const GRAYS = [99, 97, 95, 93, 91, 89, 86, 78, 56, 52, 44, 9];

const variablesOf = (name: string, [background, border, text]: string[]) =>
  `--${name}-bg: ${background}; --${name}-border: ${border}; --${name}-text: ${text};`;

const sides = (prefix: string, px: number) =>
  ['top', 'right', 'bottom', 'left'].map((side) => `${prefix}-${side}: ${px}px;`).join(' ');

const THEMES = Object.entries(COLORS).map(
  ([theme, colors]) => `
${weak(`[data-sonner-theme='${theme}']`)} { ${Object.entries(colors)
    .map(([name, values]) => variablesOf(name, values))
    .join(' ')} }
${weak(`[data-sonner-theme='${theme}'] [data-invert='true']`)} { ${variablesOf('normal', COLORS[theme === 'light' ? 'dark' : 'light'].normal)} }`,
);

const TOASTER = `
${weak('[data-sonner-toaster]')} {
  --width: ${WIDTH_PX}px;
  --border-radius: 8px;
  --melba-radius: var(--border-radius);
  ${sides('--offset', OFFSET_PX)}
  ${sides('--mobile-offset', MOBILE_OFFSET_PX)}
  ${GRAYS.map((lightness, index) => `--gray${index + 1}: hsl(0 0% ${lightness}%);`).join(' ')}
  position: fixed;
  box-sizing: border-box;
  width: var(--width);
  margin: 0;
  padding: 0;
  list-style: none;
  font-family: ui-sans-serif, system-ui, sans-serif;
}
${weak("[data-sonner-toaster][data-y-position='top']")} { top: var(--offset-top); }
${weak("[data-sonner-toaster][data-y-position='bottom']")} { bottom: var(--offset-bottom); }
${weak("[data-sonner-toaster][data-x-position='left']")} { left: var(--offset-left); }
${weak("[data-sonner-toaster][data-x-position='right']")} { right: var(--offset-right); }
${weak("[data-sonner-toaster][data-x-position='center']")} { left: 50%; transform: translateX(-50%); }`;

/** The left and right of each part, in a left-to-right page. sonner calls them start and end. */
const SIDES = {
  'icon-margin': ['-3px', '4px'],
  'svg-margin': ['-1px', '0'],
  'button-margin': ['auto', '0'],
  'close-button': ['0', 'auto'],
};

const DIRECTIONS = ['ltr', 'rtl'].map((dir) => {
  const variables = Object.entries(SIDES).map(([part, sides]) => {
    const [start, end] = dir === 'ltr' ? sides : [...sides].reverse();
    return `--toast-${part}-start: ${start}; --toast-${part}-end: ${end};`;
  });
  const corner = `--toast-close-button-transform: translate(${dir === 'ltr' ? -35 : 35}%, -35%);`;
  return `\n${weak(`[data-sonner-toaster][dir='${dir}']`)} { ${variables.join(' ')} ${corner} }`;
});

const STYLED = "[data-sonner-toast][data-styled='true']";

const TOAST = `
${weak('[data-sonner-toast]')} { position: relative; box-sizing: border-box; margin: 0; overflow-wrap: anywhere; }
${weak(STYLED)} {
  display: flex;
  align-items: center;
  gap: 6px;
  width: var(--width);
  padding: 16px;
  border: 1px solid var(--normal-border);
  border-radius: var(--border-radius);
  background: var(--normal-bg);
  box-shadow: 0 4px 12px #0000001a;
  color: var(--normal-text);
  font-size: ${rem(0.8125)};
}
${weak(`${STYLED} > *`)} { transition: opacity 0.2s; }
${weak(`${STYLED} > [data-icon]`)} {
  display: flex;
  flex: none;
  align-items: center;
  width: 16px;
  height: 16px;
  margin: 0 var(--toast-icon-margin-end) 0 var(--toast-icon-margin-start);
}
${weak(`${STYLED} > [data-icon] svg`)} { margin: 0 var(--toast-svg-margin-end) 0 var(--toast-svg-margin-start); }
${weak(`${STYLED} > [data-icon] > *`)} { flex: none; }
${weak(`${STYLED} > [data-content]`)} { display: flex; flex: 1; flex-direction: column; gap: 2px; min-width: 0; }
${weak(`${STYLED} [data-title]`)} { font-weight: 500; line-height: 1.5; }
${weak(`${STYLED} [data-title]:empty`)} { display: none; }
${weak(`${STYLED} [data-description]`)} {
  color: color-mix(in srgb, currentColor 82%, transparent);
  font-weight: 400;
  line-height: 1.4;
}
${weak('.sonner-spinner svg')} { margin: 0; }
${weak('.sonner-spinner')} { display: flex; opacity: 0.6; animation: melba-sonner-spin 0.8s linear infinite; }
@keyframes melba-sonner-spin { to { transform: rotate(1turn); } }
@media (prefers-reduced-motion) {
  ${weak('.sonner-spinner')} { animation: none; }
}`;

// The pseudo-element makes a compact button a 44 px target.
const BUTTONS = `
${weak(`${STYLED} > [data-button]`)} {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  min-height: 24px;
  margin: 0 var(--toast-button-margin-end) 0 var(--toast-button-margin-start);
  padding: 0 8px;
  border: 0;
  border-radius: 4px;
  background: var(--normal-text);
  color: var(--normal-bg);
  font-family: inherit;
  font-size: ${rem(0.75)};
  font-weight: 500;
  cursor: pointer;
}
${weak(`${STYLED} > [data-cancel]`)} { background: #8080803d; color: var(--normal-text); }
${weak(`${STYLED} > [data-close-button]`)} {
  position: absolute;
  top: 0;
  right: var(--toast-close-button-end);
  left: var(--toast-close-button-start);
  transform: var(--toast-close-button-transform);
  display: grid;
  place-items: center;
  box-sizing: border-box;
  width: 20px;
  height: 20px;
  padding: 0;
  border: 1px solid var(--normal-border);
  border-radius: 50%;
  background: var(--normal-bg);
  color: var(--normal-text);
  cursor: pointer;
}
${weak(`${STYLED} > :is([data-button], [data-close-button])`)}::after { content: ''; position: absolute; inset: min(0px, 50% - 22px); }
${weak(`${STYLED} > [data-button]`)}::after { inset-inline: -3px; }
${weak(`${STYLED} > :is([data-button], [data-close-button]):focus-visible`)} { outline: 2px solid var(--info-text); outline-offset: 2px; }`;

// These keep their specificity, as sonner's do, so that they win over shadcn/ui's older classes.
const RICH_COLORS = TYPES.map((type) => {
  const toast = `[data-sonner-toast][data-rich-colors='true'][data-type='${type}']`;
  return `
${toast}, ${toast} > [data-close-button] { border-color: var(--${type}-border); background: var(--${type}-bg); color: var(--${type}-text); }
:where(${toast}) [data-description] { color: inherit; }`;
});

const PHONE = `
@media (max-width: 600px) {
  ${weak('[data-sonner-toaster][data-x-position]')} {
    right: var(--mobile-offset-right);
    left: var(--mobile-offset-left);
    width: auto;
    transform: none;
  }
  ${weak("[data-sonner-toaster][data-y-position='top']")} { top: var(--mobile-offset-top); }
  ${weak("[data-sonner-toaster][data-y-position='bottom']")} { bottom: var(--mobile-offset-bottom); }
  ${weak('[data-sonner-toast][data-styled]')} { width: 100%; }
}`;

// These fit the core's elements into sonner's, so they keep the specificity to win over its rules.
// The core's stack stands off the edge by the safe area and by its own offset, which is taken back.
const AROUND_TOASTS = `
[data-sonner-toaster] > .melba-stack { position: absolute; margin: -${OFFSET_PX}px 0; }
[data-sonner-toaster][data-y-position='bottom'] > .melba-stack { top: auto !important; }
[data-sonner-toaster] .melba-row:focus-visible { outline: 2px solid var(--info-text); }
.melba-row > .melba-sonner-list { display: grid; grid-template: 100% / 100%; justify-items: center; pointer-events: none; }
[data-x-position='left'] .melba-row > .melba-sonner-list { justify-items: left; }
[data-x-position='right'] .melba-row > .melba-sonner-list { justify-items: right; }
.melba-row:not([data-untouchable]) > .melba-sonner-list > * { pointer-events: auto; }
.melba-row[data-folded]:has(${STYLED}) { overflow: visible; }
.melba-row[data-folded] > .melba-sonner-list:has(${STYLED}) { height: 100%; }
.melba-row[data-folded] ${STYLED} { overflow: hidden; }
.melba-row[data-folded] ${STYLED} > * { opacity: 0; pointer-events: none; }
`;

export const SONNER_CSS = [
  TOASTER,
  ...THEMES,
  ...DIRECTIONS,
  TOAST,
  BUTTONS,
  PHONE,
  ...RICH_COLORS,
  AROUND_TOASTS,
].join('');
