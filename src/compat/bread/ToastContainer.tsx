import type { ReactNode } from 'react';
import { Toaster, ToastPortal as Portal, type ToastState } from '../../entries/index';
import { Card } from './Card';
import { useTheme } from './theme';

/** What bread leaves beyond the safe area with no offset. */
const GAP = { edge: 2, side: 16 };

const renderToast = (toast: ToastState) => <Card toast={toast} />;

/** Goes last inside a modal, and draws the toasts there where the loaf would be hidden. */
export function ToastPortal(): ReactNode {
  return <Portal />;
}

/** Draws the toasts with the config that is in force, and sets none of its own. */
export function ToastContainer(): ReactNode {
  const theme = useTheme();
  const edge = GAP.edge + theme.offset;

  return (
    <Toaster
      position={theme.position}
      offset={{ top: edge, bottom: edge, left: GAP.side, right: GAP.side }}
      max={theme.stacking ? theme.maxStack : 1}
      dir={theme.rtl ? 'rtl' : undefined}
      defaults={{ duration: theme.defaultDuration, dismissible: theme.dismissible }}
      // Bread has no dark scheme, so the app's own styles were chosen for a light card.
      theme="light"
      renderToast={renderToast}
    />
  );
}
