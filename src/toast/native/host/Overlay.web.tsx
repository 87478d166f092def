import { useState, type ReactNode } from 'react';
import { createLayer } from '../../browser/host/layer';
import { TopLayer } from '../../browser/host/TopLayer';
import type { SystemState } from '../../core/state/state';
import type { NativeSettings } from '../props';

export function Overlay({ children }: { children: ReactNode }): ReactNode {
  const [layer] = useState(() => createLayer(document));
  return <TopLayer layer={layer}>{children}</TopLayer>;
}

export const needsPortal: (settings: NativeSettings, system: SystemState) => boolean = () => false;
