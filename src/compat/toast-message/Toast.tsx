import { useLayoutEffect, useState, type ReactElement } from 'react';
import { toast, Toaster, ToastPortal, useToasts } from '../../entries/index';
import { createInstance, isInstanceId } from './instance';
import type { Params } from './params';
import { placementOf } from './placement';
import type { ToastProps, ToastRef, ToastShowParams } from './types';

/** The last mounted comes first. */
let mounted: ToastRef[] = [];

/** Draws the toasts of `Toast.show`, and those of `toast` while the app has no Toaster. */
export function Toast(props: ToastProps): ReactElement {
  const [params, setParams] = useState<Params>();
  const [instance] = useState(() => createInstance(setParams));

  // Offsets belong to the whole Toaster, so they give way once one of `toast`'s own is open.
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
      instance.release();
    };
  }, [instance]);

  // The app's own Toaster keeps its settings. The portal still draws here, which may be a modal.
  return (
    <>
      <Toaster {...placement} toast={toast} fallback />
      <ToastPortal toast={toast} />
    </>
  );
}

/** Shows a toast in the last mounted `<Toast>`, and does nothing if there is none. */
Toast.show = (params: ToastShowParams): void => mounted[0]?.show(params);

/** Hides the toast of the last mounted `<Toast>`. */
Toast.hide = (_params?: void): void => mounted[0]?.hide();
