import type { NativeSettings } from './props';

export { TopLayer as Overlay } from '../web/TopLayer';

export const isAboveModals: (settings: NativeSettings) => boolean = () => true;
