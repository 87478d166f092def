import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { isObject } from '../../toast/core/input/checks';
import { warnAboutProps } from '../../toast/core/input/warnings';
import { isSending, setSending, subscribe } from '../core/deadlines';
import { useCountdown, type CountdownOptions } from './useCountdown';

export interface CountdownLabels {
  /** Before the first press. @default 'Send code' */
  send: string;
  /** While `onPress` is pending. @default 'Sending…' */
  sending: string;
  /** While counting, with `{seconds}` for the number. @default 'Resend in {seconds}s' */
  counting: string;
  /** What screen readers get in place of `counting`. @default 'Resend code, available shortly' */
  waiting: string;
  /** Once the wait is over. @default 'Resend code' */
  resend: string;
}

export interface CountdownBehaviour extends CountdownOptions {
  /** Sends the code; if it gives `false` or `{ ok: false }`, throws or rejects, the countdown does not start. */
  onPress(): unknown;
  /** The wait before it can be pressed again. @default 60 */
  seconds?: number;
  /** The button's words. @default English */
  labels?: Partial<CountdownLabels>;
  /** Runs when the wait ends. @default none */
  onEnd?(): void;
  /** Disables the button for a reason of your own. @default false */
  disabled?: boolean;
  /** The colour scheme. @default 'system' */
  theme?: 'system' | 'light' | 'dark';
  /** The `testID`, or `data-testid` on the web. @default 'melba-countdown' */
  testID?: string;
}

const LABELS: CountdownLabels = {
  send: 'Send code',
  sending: 'Sending…',
  counting: 'Resend in {seconds}s',
  waiting: 'Resend code, available shortly',
  resend: 'Resend code',
};

interface CountdownButtonState {
  text: string;
  /** It does not change with the seconds, or a screen reader would read out each one. */
  accessibleName: string;
  disabled: boolean;
  /**
   * Whether it is sending or counting. The button then gets only `aria-disabled` in a browser,
   * because a `disabled` button loses the focus.
   */
  isBusy: boolean;
  testID: string;
  press(): void;
}

/** `fetch` resolves for an HTTP error too, so a response that is not `ok` counts as a failure. */
const hasFailed = (result: unknown) =>
  result === false || (isObject(result) && result.ok === false);

/** What the button says and does, in either renderer. `ownProps` are those that the renderer adds. */
export function useCountdownButton(
  props: CountdownBehaviour,
  ownProps: string[],
): CountdownButtonState {
  if (process.env.NODE_ENV !== 'production') {
    const shared = ['id', 'onPress', 'seconds', 'labels', 'onEnd', 'disabled', 'theme', 'testID'];
    warnAboutProps('CountdownButton', props, [...shared, ...ownProps]);
  }
  const { onPress, onEnd, seconds, labels, testID = 'melba-countdown' } = props;
  const { remaining, running, start } = useCountdown(seconds, props);
  const [ownKey] = useState({});
  const key = props.id ?? ownKey;
  const isPending = useSyncExternalStore(
    subscribe,
    () => isSending(key),
    () => false,
  );
  const isBusy = isPending || running;
  const disabled = isBusy || props.disabled === true;

  // These two hold the key instead of `true`, so they reset when the `id` prop changes.
  const [sentKey, setSentKey] = useState<unknown>();
  const hasSent = Object.is(sentKey, key);
  if (running && !hasSent) setSentKey(key);

  const runningKey = useRef<unknown>(undefined);
  useEffect(() => {
    const hasEnded = !running && Object.is(runningKey.current, key);
    runningKey.current = running ? key : undefined;
    if (hasEnded) onEnd?.();
  });

  async function press(): Promise<void> {
    // A second tap can land before the render that disables the button.
    if (disabled || isSending(key)) return;
    setSending(key, true);
    try {
      if (!hasFailed(await onPress())) start();
    } catch {
      // The countdown does not start. The app shows the error, usually through `toast.promise`.
    }
    setSending(key, false);
  }

  const label = (name: keyof CountdownLabels) => String(labels?.[name] ?? LABELS[name]);
  const idle = label(isPending ? 'sending' : hasSent ? 'resend' : 'send');
  return {
    text: running ? label('counting').replace('{seconds}', String(remaining)) : idle,
    accessibleName: running ? label('waiting') : idle,
    disabled,
    isBusy,
    testID,
    press: () => void press(),
  };
}
