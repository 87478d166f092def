import { useContext, type ReactNode } from 'react';
import type { ToastApi } from '../core/createToast';
import { isBoolean, keepValid } from '../core/input/checks';
import { warnAboutProps } from '../core/input/warnings';
import { RANK } from '../react/host/useHost';
import { RowContext } from '../react/row/RowContext';
import { useSettings, useStore, useSystemState } from '../react/useStore';
import { ToastContext, useGivenToast } from '../react/useToast';
import { ModalsAround } from './host/ModalsAround';
import { NativeHost } from './host/NativeHost';
import { needsPortal } from './host/Overlay';
import type { ToastStyle } from './props';

export interface ToastPortalProps {
  /** The toasts to render, from `createToast()`. @default the nearest Toaster's, or the shared one */
  toast?: ToastApi<ToastStyle>;
  /** With `false` it renders no toasts, as for a screen that is under another. @default true */
  active?: boolean;
}

/**
 * Goes last inside a modal, and renders the toasts there where the Toaster would be hidden.
 *
 * @example
 * <Modal visible={isOpen}>
 *   <Form />
 *   <ToastPortal />
 * </Modal>
 */
export function ToastPortal(props: ToastPortalProps): ReactNode {
  if (process.env.NODE_ENV !== 'production')
    warnAboutProps('ToastPortal', props, ['toast', 'active']);
  const toast = useGivenToast(props.toast);
  const store = useStore(toast);
  const settings = useSettings(store);
  const system = useSystemState(store);
  // A toast's content can open a modal with a portal in it. If that portal became the active host,
  // the toast would be remounted there, which would unmount the modal.
  const isInToast = useContext(RowContext) !== undefined;
  const { active = true } = keepValid<ToastPortalProps>(
    { active: props.active },
    { active: isBoolean },
    'prop',
  );
  if (!active || isInToast || !needsPortal(settings, system)) return null;
  return (
    <ToastContext.Provider value={toast}>
      <ModalsAround>
        {(modals) => <NativeHost settings={settings} rank={RANK.portal} modals={modals} />}
      </ModalsAround>
    </ToastContext.Provider>
  );
}
