import type { ToastId } from '../../toast/core/types';

export interface SystemMessage {
  id: ToastId;
  title: string;
  description?: string;
  data?: unknown;
  /** Whether it should stay until the user closes it, as its toast would. */
  stays: boolean;
  /**
   * A token for the user that it was sent to, which the channel should report with a press. Without
   * it, the press goes to the notifier that last showed this id.
   */
  owner?: string;
}

/** An adapter for a platform's system notifications. */
export interface SystemChannel {
  /** Asks the user, and resolves to whether notifications are allowed. */
  requestPermission(): Promise<boolean>;
  /** Resolves to whether it was shown. It never asks for permission. */
  show(message: SystemMessage): Promise<boolean>;
  /**
   * Reports each notification that the user presses, and may return a function that unsubscribes.
   * `onPress` returns `false` if it leaves the press to another notifier. `recipient` is the same
   * object for all the notifiers of one stored inbox.
   */
  watchPresses(onPress: (id: ToastId, owner?: unknown) => unknown, recipient?: object): unknown;
}
