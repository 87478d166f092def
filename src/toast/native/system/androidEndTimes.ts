// A file of its own, so that `/testing` can clear it without importing React Native
// (tsdown.config.mjs).
/** When each text will have gone. Android queues its toasts, and does not say when one ends. */
export const androidEndTimes = new Map<string, number>();
