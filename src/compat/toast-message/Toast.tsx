import { useLayoutEffect, useState, type ReactElement } from 'react';
import { toast, Toaster, ToastPortal, useToasts } from '../../entries/index';
import { createInstance, isInstanceId } from './instance';
import { placementOf, type Params } from './params';
import type { ToastProps, ToastRef, ToastShowParams } from './types';

/** The last mounted comes first. */
let mounted: ToastRef[] = [];

/**
 * Draws the toasts of `Toast.show`, and those of `toast` while the app has no Toaster.
 *
 * @example
 * <>
 *   <App />
 *   <Toast position="bottom" />
 * </>
 */
export function Toast(props: ToastProps): ReactElement {
  const [params, setParams] = useState<Params>();
  const [instance] = useState(() => createInstance(setParams));

  // A call's offsets are set on the Toaster, so they would also move toasts from the main entry.
  // Once one of those is open, the offsets are dropped until the next `show`.
  const [overruled, setOverruled] = useState<Params>();
  const isShared = useToasts().some(({ id }) => !isInstanceId(id));
  if (isShared && overruled !== params) setOverruled(params);
  const placement = params && params !== overruled && placementOf(params);

  useLayoutEffect(() => instance.setProps(props), [instance, props]);
  useLayoutEffect(() => params && instance.open(params), [instance, params]);
  useLayoutEffect(() => {
    mounted = [instance, ...mounted];
    return () => {
      mounted = mounted.filter((other) => other !== instance);
      instance.closeSilently();
    };
  }, [instance]);

  // `fallback` lets the app's own Toaster keep its settings. The portal makes the toasts show here
  // all the same, since this `<Toast>` may be inside a modal.
  return (
    <>
      <Toaster {...placement} toast={toast} fallback />
      <ToastPortal toast={toast} />
    </>
  );
}

/**
 * Shows a toast in the last mounted `<Toast>`, and does nothing if there is none.
 *
 * @example
 * Toast.show({ type: 'success', text1: 'Saved', text2: 'Your changes are live.' });
 */
Toast.show = (params: ToastShowParams): void => mounted[0]?.show(params);

/**
 * Hides the toast of the last mounted `<Toast>`.
 *
 * @example
 * Toast.hide();
 */
Toast.hide = (_params?: void): void => mounted[0]?.hide();
