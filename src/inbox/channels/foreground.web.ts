export function isInForeground(): boolean {
  return globalThis.document?.visibilityState !== 'hidden';
}
