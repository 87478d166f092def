import type { SystemState } from '../../core/state/state';
import type { NativeSettings } from '../props';

export { TopLayer as Overlay } from '../../browser/host/TopLayer';

export const needsPortal: (settings: NativeSettings, system: SystemState) => boolean = () => false;
