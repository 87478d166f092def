'use client';

export { CountdownButton, type CountdownButtonProps } from './CountdownButton';
export { useCountdown, type Countdown, type CountdownOptions } from './useCountdown';
export type { CountdownLabels } from './useCountdownButton';
