import type { ToastId } from '../../toast/core/types';

export interface SystemMessage {
  id: ToastId;
  title: string;
  description?: string;
  data?: unknown;
  /** As a toast it would stay until closed. */
  stays: boolean;
  /** Says whose it is. A channel hands it back with a press, or else the last to show that id gets it. */
  owner?: string;
}

/** A way to the system's notifications. */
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
