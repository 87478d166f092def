import type { Signals } from '../../core/state/record';
import type { NativeSettings } from '../props';

export { TopLayer as Overlay } from '../../browser/host/TopLayer';

export const needsPortal: (settings: NativeSettings, signals: Signals) => boolean = () => false;
