import type { toast } from 'react-native-melba';

/**
 * A button of the playground. It is handed its `toast`, and this folder imports only types from the
 * library, so a page with another renderer can show the same demos.
 */
export interface Demo {
  label: string;
  /** What the page displays: the part of `run` that an app would write. */
  code: string;
  run: (api: typeof toast) => unknown;
}

export const wait = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));
