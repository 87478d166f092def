import type { ToastPosition } from 'react-native-melba/dom';
import type { Settings as NativeSettings } from '../src/state/settings';

export type Settings = Omit<NativeSettings, 'defaults' | 'renderToast'>;

/** The Toaster's own defaults, so the code needs to show only what differs. */
export const INITIAL_SETTINGS: Settings = {
  position: 'bottom-right',
  layout: 'stack',
  overflow: 'replace',
  max: 3,
  theme: 'system',
  motion: 'smooth',
  gap: 8,
  tinted: false,
};

export const POSITIONS: ToastPosition[] = [
  'top-left',
  'top',
  'top-right',
  'center',
  'bottom-left',
  'bottom',
  'bottom-right',
];

function propCode([name, value]: [string, unknown]) {
  if (value === true) return name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${value}}`;
}

export function toasterCode(settings: Settings) {
  const props = Object.entries(settings)
    .filter(([name, value]) => value !== INITIAL_SETTINGS[name as keyof Settings])
    .map(propCode);
  return props.length > 1
    ? `<Toaster\n  ${props.join('\n  ')}\n/>`
    : ['<Toaster', ...props, '/>'].join(' ');
}
