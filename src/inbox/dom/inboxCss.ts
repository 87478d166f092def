import { color, rem, themeRules, withSpecificity } from '../../toast/dom/styles/theme';
import { BADGE, RADIUS } from '../../toast/react/card/palette';

// The pseudo-element stretches an item's button over the item, below any link in a rich body.
export const INBOX_CSS = withSpecificity(`${themeRules('.melba-inbox')}
.melba-inbox {
  display: flex;
  flex-direction: column;
  max-height: 100%;
  border: 1px solid ${color('border')};
  border-radius: var(--melba-radius, ${RADIUS}px);
  background: ${color('surface')};
  overflow: hidden;
}
.melba-inbox-header { display: flex; flex: none; align-items: center; min-height: 52px; }
.melba-inbox-heading { flex: 1; margin: 0 16px; font: inherit; font-size: ${rem(1.0625)}; font-weight: 700; }
.melba-inbox-all, .melba-inbox-open, .melba-inbox-remove {
  margin: 0;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}
.melba-inbox-all { padding: 12px 16px; font-size: ${rem(0.8125)}; font-weight: 600; }
.melba-inbox-all[aria-disabled='true'] { color: ${color('muted')}; cursor: default; }
.melba-inbox-list { margin: 0; padding: 0; list-style: none; overflow: auto; }
.melba-inbox-item {
  position: relative;
  display: flex;
  align-items: flex-start;
  gap: 12px;
  padding: 14px 16px;
  border-top: 1px solid ${color('border')};
}
.melba-inbox-item:hover { background: #80808014; }
.melba-inbox-text { flex: 1; min-width: 0; }
:where(.melba-inbox-text :is(a, button, input):not(.melba-inbox-open)) { position: relative; z-index: 1; }
.melba-inbox-open { display: grid; gap: 2px; width: 100%; white-space: pre-line; }
.melba-inbox-open::after { content: ''; position: absolute; inset: 0; }
.melba-inbox-title { font-size: ${rem(0.9375)}; }
[data-unread] .melba-inbox-title { font-weight: 600; }
.melba-inbox-age { color: ${color('muted')}; font-size: ${rem(0.75)}; line-height: ${rem(1.125)}; }
.melba-inbox-description { color: ${color('muted')}; }
.melba-inbox-dot { margin-top: 6px; border: 4px solid ${color('info')}; border-radius: 4px; }
.melba-inbox-remove { position: relative; margin: -12px; padding: 12px; color: ${color('muted')}; }
.melba-inbox-empty { margin: 0; padding: 32px 32px 48px; color: ${color('muted')}; text-align: center; }
.melba-inbox-badge {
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
`);
