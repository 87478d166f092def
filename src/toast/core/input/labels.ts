export interface ToastLabels {
  /** The title of a plain toast that has none. @default 'Notification' */
  default: string;
  /** The title of a success toast that has none. @default 'Success' */
  success: string;
  /** The title of an error toast that has none. @default 'Error' */
  error: string;
  /** The title of a warning toast that has none. @default 'Warning' */
  warning: string;
  /** The title of an info toast that has none. @default 'Info' */
  info: string;
  /** The title of a loading toast that has none. @default 'Loading' */
  loading: string;
  /** The name of the close button. @default 'Close' */
  close: string;
  /** The name of the screen reader action that closes a toast. @default 'Dismiss' */
  dismiss: string;
  /** The name of the screen reader action that stands for a long press. @default 'More' */
  longPress?: string;
  /** The name of the landmark that holds the toasts on the web. @default 'Notifications' */
  region: string;
  /** The count on a repeated toast, with `{count}` for the number. @default '×{count}' */
  count: string;
}

export const LABELS: Required<ToastLabels> = {
  default: 'Notification',
  success: 'Success',
  error: 'Error',
  warning: 'Warning',
  info: 'Info',
  loading: 'Loading',
  close: 'Close',
  dismiss: 'Dismiss',
  longPress: 'More',
  region: 'Notifications',
  count: '×{count}',
};
