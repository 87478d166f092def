// This is apart from promise.ts because the drop-ins use it, and may import only stateless helpers.
import { isObject } from './input/checks';

/**
 * Returns an error for a response that is not `ok`, since `fetch` resolves for a 404 or a 500 too.
 * It checks the fields and not `instanceof Response`, because polyfills have their own classes.
 */
export function failureOf(response: unknown): (Error & { status: number }) | undefined {
  if (!isObject(response) || response.ok !== false || typeof response.status !== 'number') return;
  const { status } = response;
  return Object.assign(new Error(`HTTP ${status}`), { status, cause: response });
}
