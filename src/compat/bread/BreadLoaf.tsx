import { useLayoutEffect, useState, type ReactNode } from 'react';
import { setConfig } from './theme';
import { ToastContainer } from './ToastContainer';
import type { ToastConfig } from './types';

export interface BreadLoafProps {
  /** The look and behaviour of every toast. @default none */
  config?: ToastConfig;
}

/** In the order of mounting, so that a loaf that goes hands back to the one before it. */
const configs = new Map<object, ToastConfig | undefined>();

const applyLast = () => setConfig([...configs.values()].pop());

/** Draws the toasts with a config. Render it once, last in a root view that fills the screen. */
export function BreadLoaf({ config }: BreadLoafProps): ReactNode {
  const [loaf] = useState({});
  const [isConfigured, setConfigured] = useState(false);

  useLayoutEffect(() => {
    configs.set(loaf, config);
    applyLast();
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the theme lives outside React
    setConfigured(true);
  }, [loaf, config]);
  useLayoutEffect(
    () => () => {
      configs.delete(loaf);
      applyLast();
    },
    [loaf],
  );

  // Drawn any sooner, toasts fired before the mount would meet the default `maxStack`.
  return isConfigured ? <ToastContainer /> : null;
}
