export interface Point {
  x: number;
  y: number;
}

/** What the scenes need of a browser. Input goes through the browser, as a user's does. */
export interface Driver {
  version: string;
  open(url: string): Promise<unknown>;
  /** The function is sent as text, so it sees only its argument and the page's globals. */
  evaluate<Result>(script: (argument) => Result, argument?: unknown): Promise<Awaited<Result>>;
  moveMouse(to: Point): Promise<unknown>;
  pressMouse(): Promise<unknown>;
  releaseMouse(): Promise<unknown>;
  /** Holds the keys down in order, then lets them go. */
  pressKeys(...keys: Key[]): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

export type Key = 'Alt' | 'Enter' | 'Escape' | 'Tab' | 't';

export const WINDOW = { width: 800, height: 600 };
