import { useMemo, type ReactNode } from 'react';
import { readSettings } from '../core/settings';
import { RANK, useHost, type HostView } from '../react/useHost';
import { positionsOf } from '../react/useStack';
import { ToastContext, useOwnToast, useStore } from '../react/useStore';
import { environment } from '../web/environment';
import { TopLayer } from '../web/TopLayer';
import { useViewport } from '../web/useViewport';
import { DOM, type DomSettings, type ToasterProps } from './props';
import { Stack } from './Stack';
import { TOAST_CSS } from './toastCss';
import { useStyles } from './useStyles';

function Stacks({ view, settings }: { view: HostView; settings: DomSettings }): ReactNode {
  const screen = useViewport();
  return positionsOf(view).map((position) => (
    <Stack key={position} {...{ view, position, screen, settings }} />
  ));
}

function Host({ settings }: { settings: DomSettings }): ReactNode {
  const view = useHost(useStore(), settings, RANK.toaster, environment);
  useStyles(TOAST_CSS, settings);
  if (!view.isActive) return null;
  return <TopLayer>{view.toasts.length > 0 && <Stacks {...{ view, settings }} />}</TopLayer>;
}

/** Draws the toasts. Render it once, anywhere. */
export function Toaster(props: ToasterProps): ReactNode {
  const settings = useMemo(() => readSettings(props, DOM), [props]);
  return (
    <ToastContext.Provider value={useOwnToast(props.toast)}>
      {props.children}
      <Host settings={settings} />
    </ToastContext.Provider>
  );
}
