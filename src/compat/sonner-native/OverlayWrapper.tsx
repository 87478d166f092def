import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { ToastApi } from '../../entries/index';
import { Boundary } from '../../toast/react/Boundary';
import type { ToasterProps } from './types';

/** The last toast has this long to leave. */
const EXIT_MS = 300;

interface OverlayWrapperProps {
  Wrapper: NonNullable<ToasterProps['ToasterOverlayWrapper']>;
  toast: ToastApi;
  children: ReactNode;
}

/** The app's wrapper may cover the screen, so it is mounted only while there are toasts. */
export function OverlayWrapper({ Wrapper, toast, children }: OverlayWrapperProps): ReactNode {
  const hasToasts = useSyncExternalStore(
    toast.subscribe,
    () => toast.getAll().length > 0,
    () => false,
  );
  const [isWrapped, setWrapped] = useState(false);
  if (hasToasts && !isWrapped) setWrapped(true);

  useEffect(() => {
    if (hasToasts || !isWrapped) return;
    const timer = setTimeout(() => setWrapped(false), EXIT_MS);
    return () => clearTimeout(timer);
  }, [hasToasts, isWrapped]);

  if (!isWrapped) return children;
  // If the wrapper throws, the toasts are shown without it.
  return (
    <Boundary version={Wrapper} fallback={children}>
      <Wrapper>{children}</Wrapper>
    </Boundary>
  );
}
