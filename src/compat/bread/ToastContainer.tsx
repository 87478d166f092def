import type { ReactNode } from 'react';
import { Toaster, ToastPortal as Portal, type ToastState } from '../../entries/index';
import { Card } from './Card';
import { useTheme } from './theme';

/** Bread's distances from the safe area when `offset` is 0. */
const MARGINS_PT = { edge: 2, side: 16 };

const renderToast = (toast: ToastState) => <Card toast={toast} />;

/**
 * Shows the toasts inside a modal, which would cover `BreadLoaf`. Render it last in the modal.
 *
 * @example
 * <Modal visible={isOpen}>
 *   <Form />
 *   <ToastPortal />
 * </Modal>
 */
export function ToastPortal(): ReactNode {
  return <Portal />;
}

/**
 * Draws the toasts with the config that is in force, and sets none of its own.
 *
 * @example
 * toastStore.setConfig({ position: 'bottom' });
 *
 * <ToastContainer />;
 */
export function ToastContainer(): ReactNode {
  const theme = useTheme();
  const edge = MARGINS_PT.edge + theme.offset;

  return (
    <Toaster
      position={theme.position}
      offset={{ top: edge, bottom: edge, left: MARGINS_PT.side, right: MARGINS_PT.side }}
      max={theme.stacking ? theme.maxStack : 1}
      dir={theme.rtl ? 'rtl' : undefined}
      defaults={{ duration: theme.defaultDuration, dismissible: theme.dismissible }}
      // Bread has no dark scheme, so the app's own styles were chosen for a light card.
      theme="light"
      renderToast={renderToast}
    />
  );
}
