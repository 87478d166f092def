'use client';

export { CountdownButton, type CountdownButtonProps } from '../countdown/native/CountdownButton';
export { useCountdown } from '../countdown/native/useCountdown';
export type { Countdown, CountdownOptions } from '../countdown/react/useCountdown';
export type { CountdownLabels } from '../countdown/react/useCountdownButton';
