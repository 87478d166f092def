import type { ToastPosition } from 'react-native-melba';
import type { Demo } from '../code/snippet';
import { burstDemo, pillsDemo, stackDemo, successDemo } from '../demos';

export const CHOICES = {
  layout: ['stack', 'list'],
  overflow: ['replace', 'queue', 'ignore'],
  max: [1, 2, 3, 5],
  theme: ['system', 'light', 'dark'],
  motion: ['smooth', 'snappy', 'bouncy', 'gentle', 'fade', 'none'],
  gap: [0, 8, 16, 24],
} as const;

type Chosen = { [Name in keyof typeof CHOICES]: (typeof CHOICES)[Name][number] };

/** What the controls have set, under the names of the Toaster's props. */
export interface Settings extends Chosen {
  position: ToastPosition;
  tinted: boolean;
}

/** The React Native Toaster's own defaults, so the code needs to show only what differs. */
export const INITIAL_SETTINGS: Settings = {
  position: 'top',
  layout: 'stack',
  overflow: 'replace',
  max: 3,
  theme: 'system',
  motion: 'smooth',
  gap: 8,
  tinted: false,
};

/** Each choice, with the demo that shows its effect best. */
export const PREVIEWS: [keyof typeof CHOICES, Demo][] = [
  ['layout', stackDemo],
  ['theme', successDemo],
  ['overflow', burstDemo],
  ['max', burstDemo],
  ['gap', pillsDemo],
  ['motion', stackDemo],
];
