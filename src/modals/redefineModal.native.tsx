// Importing `/modals` puts a `ToastPortal` into every `Modal`, which would otherwise cover the
// toasts. React Native exports `Modal` through a getter (0.76 to 0.89), and compiled code reads it
// at each use, so redefining it also reaches other packages. It misses a `Modal` that was stored
// earlier.
import { forwardRef, type ComponentRef, type ReactNode } from 'react';
// The default import is the module's real `exports` object. `import * as` would give a copy, and
// other modules would not see a change to that.
import commonJsExports, { type Modal, type ModalProps } from 'react-native';
import { toast, ToastPortal, useToast } from '../entries/index';

const reactNative: { Modal: typeof Modal } = commonJsExports;

// Marks the wrapped `Modal`, so that a second copy of the package does not wrap it again.
const HAS_PORTAL = Symbol.for('react-native-melba.modal');

/** One portal for the shared `toast`, and one for the nearest Toaster's if that is another. */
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
