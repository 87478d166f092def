// Importing `/auto` wraps every root of the app in a fallback Toaster, so the app needs to render
// none.
import { Children, isValidElement, type ReactNode } from 'react';
import { AppRegistry } from 'react-native';
import { Toaster } from '../entries/index';

/**
 * React Native also wraps LogBox's root, and only recent versions tell the wrapper which root it
 * has. So LogBox is recognised by its component's name, a few levels down in the children.
 */
function containsLogBox(node: ReactNode): boolean {
  return Children.toArray(node).some((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return false;
    const isLogBox = typeof child.type === 'function' && child.type.name.startsWith('LogBox');
    return isLogBox || containsLogBox(child.props.children);
  });
}

// LogBox's root gets no Toaster. It is usually hidden, and as the last to mount its Toaster would
// take the toasts from the app's.
function WithToaster({ children }: { children?: ReactNode }): ReactNode {
  return containsLogBox(children) ? children : <Toaster fallback>{children}</Toaster>;
}

AppRegistry.setWrapperComponentProvider(() => WithToaster);
