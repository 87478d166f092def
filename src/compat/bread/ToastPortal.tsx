import type { ReactNode } from 'react';
import { ToastPortal as Portal } from '../../entries/index';

/** Goes last inside a modal, and draws the toasts there where the loaf would be hidden. */
export function ToastPortal(): ReactNode {
  return <Portal />;
}
