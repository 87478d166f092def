import type { ToastPosition } from 'react-native-melba';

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
  defaults: boolean;
  renderToast: boolean;
}

/** The Toaster's own defaults, so the code needs to show only what differs. */
export const INITIAL_SETTINGS: Settings = {
  position: 'top',
  layout: 'stack',
  overflow: 'replace',
  max: 3,
  theme: 'system',
  motion: 'smooth',
  gap: 8,
  tinted: false,
  defaults: false,
  renderToast: false,
};

// These two are switches here; toasterProps.tsx has the values that they stand for.
const LONG_PROPS: Record<string, string> = {
  defaults: `defaults={{
    progress: 'timer',
    error: { duration: 8000 },
    styles: {
      toast: { borderRadius: 6 },
      title: { fontWeight: '800' },
    },
  }}`,
  renderToast: `renderToast={(toast) => (
    <RaspberryRing>
      <ToastCard {...toast} />
    </RaspberryRing>
  )}`,
};

function propCode([name, value]: [string, unknown]) {
  if (value === true) return LONG_PROPS[name] ?? name;
  return typeof value === 'string' ? `${name}="${value}"` : `${name}={${value}}`;
}

export function toasterCode(settings: Settings) {
  const props = Object.entries(settings)
    .filter(([name, value]) => value !== INITIAL_SETTINGS[name as keyof Settings])
    .map(propCode);
  const oneLine = ['<Toaster', ...props, '/>'].join(' ');
  return oneLine.length <= 38 ? oneLine : `<Toaster\n  ${props.join('\n  ')}\n/>`;
}
