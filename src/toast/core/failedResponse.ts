import { isObject } from './input/checks';

/**
 * The error that a response stands for, if it is not `ok`, since `fetch` resolves whatever the
 * server answers. A response is known by its shape, because polyfills vary.
 */
export function failureOf(response: unknown): (Error & { status: number }) | undefined {
  if (!isObject(response) || response.ok !== false || typeof response.status !== 'number') return;
  const { status } = response;
  return Object.assign(new Error(`HTTP ${status}`), { status, cause: response });
}
