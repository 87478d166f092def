import { useLayoutEffect, useState, type ReactNode } from 'react';
import { setConfig } from './theme';
import { ToastContainer } from './ToastContainer';
import type { ToastConfig } from './types';

export interface BreadLoafProps {
  /** The look and behaviour of every toast. @default none */
  config?: ToastConfig;
}

/**
 * The config of each mounted `BreadLoaf`, oldest first. When one unmounts, the previous applies.
 */
const configs = new Map<object, ToastConfig | undefined>();

const applyLast = () => setConfig([...configs.values()].pop());

/**
 * Draws the toasts with a config. Render it once, last in a root view that fills the screen.
 *
 * @example
 * <View style={{ flex: 1 }}>
 *   <App />
 *   <BreadLoaf config={{ position: 'bottom' }} />
 * </View>
 */
export function BreadLoaf({ config }: BreadLoafProps): ReactNode {
  const [instance] = useState({});
  const [isConfigured, setConfigured] = useState(false);

  useLayoutEffect(() => {
    configs.set(instance, config);
    applyLast();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the theme lives outside React
    setConfigured(true);
  }, [instance, config]);
  useLayoutEffect(
    () => () => {
      configs.delete(instance);
      applyLast();
    },
    [instance],
  );

  // The container waits for the config, or toasts fired earlier would overflow the default
  // `maxStack`.
  return isConfigured ? <ToastContainer /> : null;
}
