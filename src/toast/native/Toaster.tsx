import { useMemo, type ReactNode } from 'react';
import { readSettings } from '../core/input/settings';
import { RANK } from '../react/host/useHost';
import { ToastContext, useGivenToast } from '../react/useToast';
import { NativeHost } from './host/NativeHost';
import { NATIVE, type ToasterProps } from './props';

/**
 * Renders the toasts. Render it once, last in a root view that fills the screen.
 *
 * @example
 * <View style={{ flex: 1 }}>
 *   <App />
 *   <Toaster position="bottom" />
 * </View>
 */
export function Toaster(props: ToasterProps): ReactNode {
  const settings = useMemo(() => readSettings(props, NATIVE), [props]);
  return (
    <ToastContext.Provider value={useGivenToast(props.toast)}>
      {props.children}
      <NativeHost settings={settings} rank={props.fallback ? RANK.fallback : RANK.toaster} />
    </ToastContext.Provider>
  );
}
