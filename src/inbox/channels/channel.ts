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
  /** Reports each notification that the user presses. It may return a function that ends that. */
  watchPresses(onPress: (id: ToastId, owner?: unknown) => void): unknown;
}
