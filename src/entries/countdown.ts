'use client';

export { CountdownButton, type CountdownButtonProps } from '../countdown/native/CountdownButton';
export {
  useCountdown,
  type Countdown,
  type CountdownOptions,
} from '../countdown/react/useCountdown';
export type { CountdownLabels } from '../countdown/react/useCountdownButton';
