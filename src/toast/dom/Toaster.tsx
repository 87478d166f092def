import { useImperativeHandle, useMemo, type ReactNode } from 'react';
import { environmentOf } from '../browser/host/environment';
import { createLayer } from '../browser/host/layer';
import { TopLayer } from '../browser/host/TopLayer';
import { useViewport } from '../browser/host/useViewport';
import { readSettings } from '../core/input/settings';
import { withReserved } from '../core/layout/screen';
import { Isolated } from '../react/Boundary';
import { RANK, useHost, type HostView } from '../react/host/useHost';
import { positionsOf } from '../react/host/useStack';
import { SettingsContext, useSnapshot, useStore } from '../react/useStore';
import { ToastContext, useGivenToast } from '../react/useToast';
import { Stack } from './host/Stack';
import { DOM, type DomSettings, type ToasterProps } from './props';
import { TOAST_CSS } from './styles/toastCss';

function Stacks({ view, settings }: { view: HostView; settings: DomSettings }): ReactNode {
  const reserved = useSnapshot(useStore(), (snapshot) => snapshot.reserved);
  const screen = withReserved(useViewport(), reserved);
  const stacks = positionsOf(view).map((position) => (
    <Stack key={position} {...{ view, position, screen, settings }} />
  ));
  return <Isolated>{stacks}</Isolated>;
}

function DomHost({ settings }: { settings: DomSettings }): ReactNode {
  const { injectStyles = true, nonce } = settings;
  const container = settings.container ?? undefined;
  const page = container?.ownerDocument;
  const environment = useMemo(() => environmentOf(page), [page]);
  const view = useHost(useStore(), settings, RANK.toaster, environment);
  // The element is created even while this host is inactive, so `regionRef` is set at the first
  // commit.
  const layer = useMemo(() => globalThis.document && createLayer(page ?? document), [page]);
  useImperativeHandle(settings.regionRef, () => layer, [layer]);
  if (!view.isActive) return null;
  return (
    <SettingsContext.Provider value={settings}>
      <TopLayer {...{ layer, container, nonce }} css={injectStyles ? TOAST_CSS : undefined}>
        {view.toasts.length > 0 && <Stacks {...{ view, settings }} />}
      </TopLayer>
    </SettingsContext.Provider>
  );
}

/**
 * Renders the toasts. Render it once, anywhere.
 *
 * @example
 * <>
 *   <App />
 *   <Toaster position="top" />
 * </>
 */
export function Toaster(props: ToasterProps): ReactNode {
  const settings = useMemo(() => readSettings(props, DOM), [props]);
  return (
    <ToastContext.Provider value={useGivenToast(props.toast)}>
      {props.children}
      <DomHost settings={settings} />
    </ToastContext.Provider>
  );
}
