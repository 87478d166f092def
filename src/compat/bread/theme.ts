import { useSyncExternalStore } from 'react';
import { createEmitter } from '../../toast/core/emitter';
import type { ToastConfig, ToastTheme, ToastType } from './types';

export const DEFAULT_THEME: ToastTheme = {
  position: 'top',
  offset: 0,
  rtl: false,
  stacking: true,
  maxStack: 3,
  dismissible: true,
  showCloseButton: true,
  colors: {
    success: { accent: '#28B770', background: '#FFFFFF' },
    error: { accent: '#F05964', background: '#FFFFFF' },
    info: { accent: '#EDBE43', background: '#FFFFFF' },
    loading: { accent: '#232323', background: '#FFFFFF' },
  },
  icons: {},
  toastStyle: {},
  titleStyle: {},
  descriptionStyle: {},
  defaultDuration: 4000,
  deduplication: true,
};

// Outside React, since `toast` reads it and `toastStore.setConfig` writes it from anywhere.
let theme = DEFAULT_THEME;
const changes = createEmitter();

/** Merges like a spread, except that `null` and `undefined` keep the default. */
function fillIn<Full extends object>(defaults: Full, given?: object): Full {
  const set = Object.entries(given ?? {}).filter(([, value]) => value != null);
  return { ...defaults, ...Object.fromEntries(set) };
}

export const getTheme = (): ToastTheme => theme;

export function setConfig(config: ToastConfig | undefined): void {
  const colors = { ...DEFAULT_THEME.colors };
  for (const type of Object.keys(colors) as ToastType[]) {
    colors[type] = fillIn(colors[type], config?.colors?.[type]);
  }
  theme = { ...fillIn(DEFAULT_THEME, config), colors };
  changes.emit();
}

export function useTheme(): ToastTheme {
  return useSyncExternalStore(changes.subscribe, getTheme, () => DEFAULT_THEME);
}

/** Toasts from the main entry have two more types, which a config knows nothing of. */
export function isBreadType(type: string): type is ToastType {
  return Object.keys(DEFAULT_THEME.colors).includes(type);
}
