import { forwardRef, type ComponentRef, type ReactNode } from 'react';
// The default import of CommonJS is its very exports, which others read too.
import commonJsExports, { type Modal, type ModalProps } from 'react-native';
import { toast, ToastPortal, useToast } from '../entries/index';

const reactNative: { Modal: typeof Modal } = commonJsExports;

// Registered symbols are the same in every copy of the package.
const HAS_PORTAL = Symbol.for('react-native-melba.modal');

function Portals(): ReactNode {
  return (
    <>
      <ToastPortal toast={toast} />
      {useToast() !== toast && <ToastPortal />}
    </>
  );
}

function withPortal(Original: typeof Modal): object {
  const ModalWithPortal = forwardRef<ComponentRef<typeof Modal>, ModalProps>((props, ref) => (
    <Original {...props} ref={ref}>
      {props.children}
      <Portals />
    </Original>
  ));
  const { Context } = Original as { Context?: unknown };
  return Object.assign(ModalWithPortal, { displayName: 'Modal', Context, [HAS_PORTAL]: true });
}

if (!(HAS_PORTAL in reactNative.Modal)) {
  const redefined = withPortal(reactNative.Modal);
  Object.defineProperty(reactNative, 'Modal', { get: () => redefined, configurable: true });
}
