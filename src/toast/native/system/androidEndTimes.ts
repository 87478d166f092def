/** When each text will have gone. Android queues its toasts, and does not say when one ends. */
export const androidEndTimes = new Map<string, number>();
