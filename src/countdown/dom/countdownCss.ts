// This is apart from the button because the build also writes it to `dom/styles.css`.
import { actionColors, color, rem, themeRules, weak } from '../../toast/dom/styles/theme';

export const COUNTDOWN_CSS = `${themeRules('.melba-countdown')}
${weak('.melba-countdown')} {
  min-height: 44px;
  padding: 0 16px;
  border: 1px solid transparent;
  border-radius: 12px;
  ${actionColors()}
  font-size: ${rem(0.9375)};
  font-weight: 600;
  font-variant-numeric: tabular-nums;
  text-align: center;
  unicode-bidi: plaintext;
  cursor: pointer;
}
${weak('.melba-countdown[aria-disabled]')} {
  background: ${color('border')};
  color: ${color('muted')};
  cursor: default;
}
`;
