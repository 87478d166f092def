import type { CSSProperties, ReactNode } from 'react';
import { useScheme } from '../../toast/browser/useScheme';
import { buttonProps } from '../../toast/dom/card/buttonProps';
import { fontOf } from '../../toast/dom/styles/theme';
import { useStyles } from '../../toast/dom/styles/useStyles';
import { chosenColors } from '../../toast/react/card/palette';
import { useSettings, useStore } from '../../toast/react/useStore';
import { useCountdownButton, type CountdownBehaviour } from '../react/useCountdownButton';
import { COUNTDOWN_CSS } from './countdownCss';

export interface CountdownButtonProps extends CountdownBehaviour {
  /** A class for the button. @default none */
  className?: string;
  /** The button's style. @default none */
  style?: CSSProperties;
}

const SHEETS = [COUNTDOWN_CSS];

/**
 * A "send code" button that makes the user wait before sending again.
 *
 * @example
 * <CountdownButton id="sign-in" seconds={30} onPress={() => sendCode(phone)} />
 */
export function CountdownButton(props: CountdownButtonProps): ReactNode {
  const { text, accessibleName, disabled, isBusy, testID, press } = useCountdownButton(props, [
    'className',
    'style',
  ]);
  const settings = useSettings(useStore());
  const scheme = useScheme(props.theme);
  const { action, actionText } = chosenColors(settings.colors, scheme ?? 'light');
  const variables = { '--melba-action': action, '--melba-actionText': actionText } as CSSProperties;
  const styled = useStyles(SHEETS, settings);

  return (
    <button
      ref={styled}
      className={`melba-countdown ${props.className ?? ''}`}
      style={{ ...fontOf(settings), ...variables, ...props.style }}
      data-theme={props.theme}
      data-melba-scheme={scheme}
      data-testid={testID}
      aria-label={accessibleName}
      aria-disabled={disabled || undefined}
      disabled={disabled && !isBusy}
      {...buttonProps(press)}
    >
      {text}
    </button>
  );
}
