import { color, rem, themeRules, weak } from '../../toast/dom/styles/theme';
import { SPIN } from '../../toast/core/layout/motion';
import { ICON_SIZE_PT } from '../../toast/react/card/glyphs';
import { BADGE, RADIUS_PT } from '../../toast/react/card/palette';

// The pseudo-element stretches an item's button over the item, below any link in a rich body.
// `overflow: clip` lets the status stick to the window when it is the page that scrolls.
export const INBOX_CSS = `${themeRules('.melba-inbox')}
${weak('.melba-inbox')} {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  max-height: 100%;
  border: 1px solid ${color('border')};
  border-radius: var(--melba-radius, ${RADIUS_PT}px);
  background: ${color('surface')};
  overflow: hidden;
  overflow: clip;
}
${weak('.melba-inbox-header')} { display: flex; flex: none; flex-wrap: wrap; align-items: flex-start; box-sizing: border-box; min-height: 52px; padding: 4px 0; }
${weak('.melba-inbox-heading')} { flex: auto; margin: 12px 16px 0; margin-inline-end: 0; font: inherit; font-size: ${rem(1.0625)}; font-weight: 700; }
${weak('.melba-inbox-all, .melba-inbox-open, .melba-inbox-remove, .melba-inbox-retry')} {
  margin: 0;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}
${weak('.melba-inbox-all')} { padding: 12px 16px; font-size: ${rem(0.8125)}; font-weight: 600; }
${weak(".melba-inbox-all[aria-disabled='true']")} { color: ${color('muted')}; cursor: default; }
${weak('.melba-inbox-list')} { margin: 0; padding: 0; list-style: none; overflow: auto; }
${weak('.melba-inbox-list:first-child')} { margin-top: -1px; }
${weak('.melba-inbox-item')} {
  position: relative;
  display: flex;
  align-items: flex-start;
  gap: 12px;
  padding: 14px 16px;
  border-top: 1px solid ${color('border')};
}
${weak('.melba-inbox-item:hover')} { background: #80808014; }
${weak('.melba-inbox-icon')} {
  min-height: 0;
  margin-top: calc((${rem(1.25)} - ${ICON_SIZE_PT}px) / 2);
  border-radius: 50%;
  background: ${color('border')};
}
${weak('.melba-inbox-icon:not([data-melba-accent])')} { color: ${color('muted')}; }
${weak('.melba-inbox-icon > img')} { object-fit: cover; }
${weak('.melba-inbox-text')} { flex: 1; min-width: 0; }
:where(.melba-inbox-text :is(a, button, input):not(.melba-inbox-open)) { position: relative; z-index: 1; }
${weak('.melba-inbox-open')} { display: grid; gap: 2px; width: 100%; white-space: pre-line; }
${weak('.melba-inbox-open')}::after { content: ''; position: absolute; inset: 0; }
${weak('.melba-inbox-title')} { font-size: ${rem(0.9375)}; }
${weak('[data-unread] .melba-inbox-title')} { font-weight: 600; }
${weak('.melba-inbox-age')} { color: ${color('muted')}; font-size: ${rem(0.75)}; line-height: ${rem(1.125)}; }
${weak('.melba-inbox-description')} { color: ${color('muted')}; }
${weak('.melba-inbox-dot')} { margin-top: 6px; border: 4px solid ${color('info')}; border-radius: 4px; }
${weak('.melba-inbox-remove')} { position: relative; margin: -12px; padding: 12px; color: ${color('muted')}; }
${weak('.melba-inbox-empty')} { margin: 0; padding: 32px 32px 48px; color: ${color('muted')}; text-align: center; }
${weak('.melba-inbox > [aria-live]')} { flex: none; outline: 0; }
${weak('.melba-inbox-list + [aria-live]')} { position: sticky; bottom: 0; z-index: 1; background: inherit; }
${weak('.melba-inbox-status')} {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 10px;
  box-sizing: border-box;
  min-height: 56px;
  padding: 10px 16px;
  border-top: 1px solid ${color('border')};
  color: ${color('muted')};
}
${weak('.melba-inbox-status[data-alone]')} { flex-direction: column; min-height: 126px; padding: 24px 32px 32px; border: 0; text-align: center; }
${weak('.melba-inbox-status > svg')} { flex: none; animation: _melba-spin ${SPIN.duration}ms linear infinite; }
@keyframes _melba-spin { to { transform: rotate(360deg); } }
@media (prefers-reduced-motion: reduce) {
  ${weak('.melba-inbox-status > svg')} { animation: none; }
}
${weak('.melba-inbox-retry')} {
  position: relative;
  flex: none;
  padding: 6px 12px;
  border-radius: 9px;
  background: ${color('border')};
  color: ${color('text')};
  font-size: ${rem(0.8125)};
  font-weight: 600;
}
${weak('.melba-inbox-retry')}::after { content: ''; position: absolute; inset: -6px; }
${weak('.melba-inbox-badge')} {
  display: inline-block;
  box-sizing: border-box;
  min-width: 18px;
  padding: 0 5px;
  border-radius: 99px;
  background: ${BADGE.surface};
  color: ${BADGE.text};
  font: 700 ${rem(0.6875)}/${rem(1.125)} var(--melba-font, system-ui, sans-serif);
  text-align: center;
}
`;
