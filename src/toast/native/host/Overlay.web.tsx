import type { Signals } from '../core/entry';
import type { NativeSettings } from './props';

export { TopLayer as Overlay } from '../web/TopLayer';

export const needsPortal: (settings: NativeSettings, signals: Signals) => boolean = () => false;
