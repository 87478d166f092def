import type { ToastId } from '../../toast/core/types';

export interface SystemMessage {
  id: ToastId;
  title: string;
  description?: string;
  data?: unknown;
  /** As a toast it would stay until closed. */
  stays: boolean;
}

/** A way to the system's notifications. */
export interface SystemChannel {
  /** Asks the user, and resolves to whether notifications are allowed. */
  requestPermission(): Promise<boolean>;
  /** Resolves to whether it was shown. It never asks for permission. */
  show(message: SystemMessage): Promise<boolean>;
  /** Reports the id of each notification that the user presses. */
  watchPresses(onPress: (id: ToastId) => void): void;
}
