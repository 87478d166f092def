import { checkEach, isColor, keepValid } from '../../core/input/checks';
import type { Settings, ToastColors } from '../../core/input/settings';
import type { ToastType } from '../../core/types';

export type Scheme = 'light' | 'dark';

export const PALETTES: Record<Scheme, ToastColors> = {
  light: {
    surface: '#ffffff',
    text: '#18181b',
    muted: '#5d5d68',
    border: '#18181b1c',
    success: '#12994f',
    error: '#e5303a',
    warning: '#d97106',
    info: '#2671f0',
    loading: '#71717a',
  },
  dark: {
    surface: '#222226',
    text: '#fafafa',
    muted: '#b1b1bb',
    border: '#ffffff21',
    success: '#3dd582',
    error: '#ff6b70',
    warning: '#ffb83d',
    info: '#64a6ff',
    loading: '#b1b1bb',
  },
};

/** The unread badge is the same in both schemes. */
export const BADGE = { surface: '#d92632', text: '#ffffff' };

export const RADIUS_PT = 16;
export const SHADOW = '0 1px 3px #0000000f, 0 8px 24px -4px #00000024';

/** How much of the accent a tinted card's surface and border take. */
export const TINT = { surface: 0.1, border: 0.32 };

/** The colours that the app has chosen for a scheme. */
export function chosenColors(colors: Settings['colors'], scheme: Scheme): Partial<ToastColors> {
  const { light, dark, ...both } = colors ?? {};
  const chosen = { ...both, ...(scheme === 'dark' ? dark : light) };
  const tokens = [...Object.keys(PALETTES.light), 'action', 'actionText'];
  return keepValid<ToastColors>(chosen, checkEach(tokens, isColor), 'colour');
}

/** The background and text colours of a main button. */
export function actionColorsOf(colors: ToastColors): { backgroundColor: string; color: string } {
  return {
    backgroundColor: colors.action ?? colors.text,
    color: colors.actionText ?? colors.surface,
  };
}

export function accentTokenOf(type: ToastType): Exclude<ToastType, 'default'> | 'text' {
  return type === 'default' ? 'text' : type;
}

/**
 * Default and loading toasts have no colour of their own, so they are tinted only with an `accent`.
 */
export function takesTint(type: ToastType, accent: string | undefined): boolean {
  return accent !== undefined || (type !== 'default' && type !== 'loading');
}
