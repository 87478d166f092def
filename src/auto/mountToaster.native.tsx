import { Children, isValidElement, type ReactNode } from 'react';
import { AppRegistry } from 'react-native';
import { Toaster } from '../entries/index';

/** LogBox's root and the app's reach the wrapper alike, as an element a few levels down. */
function holdsLogBox(node: ReactNode): boolean {
  return Children.toArray(node).some((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return false;
    const isLogBox = typeof child.type === 'function' && child.type.name.startsWith('LogBox');
    return isLogBox || holdsLogBox(child.props.children);
  });
}

// A Toaster in LogBox's root, which is usually out of sight, would take the toasts from the app's.
function WithToaster({ children }: { children?: ReactNode }): ReactNode {
  return holdsLogBox(children) ? children : <Toaster fallback>{children}</Toaster>;
}

AppRegistry.setWrapperComponentProvider(() => WithToaster);
