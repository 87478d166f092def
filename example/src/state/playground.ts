import { createContext, useContext, useState } from 'react';
import type { ToasterProps } from 'react-native-melba';
import * as ring from '../../snippets/native/renderToast';
import { toasterCode } from '../code/toasterCode';
import { INITIAL_SETTINGS } from './settings';
import { usePlaygroundState } from './usePlaygroundState';

export type ScreenName = 'Modals' | 'Tab bar' | 'Sign-in form' | 'Dynamic Island';

const HOUSE_DEFAULTS: ToasterProps['defaults'] = {
  progress: 'timer',
  error: { duration: 8000 },
  styles: { toast: { borderRadius: 6 }, title: { fontWeight: '800' } },
};

/** Adds what only the React Native page has: two more switches, and screens that open over it. */
export function useNativePlayground() {
  const state = usePlaygroundState({ ...INITIAL_SETTINGS, defaults: false, renderToast: false });
  const [screen, setScreen] = useState<ScreenName>();

  const { defaults, renderToast, ...plain } = state.changed;
  const props: ToasterProps = {
    ...plain,
    defaults: defaults ? HOUSE_DEFAULTS : undefined,
    renderToast: renderToast ? ring.renderToast : undefined,
  };
  const snippets = renderToast ? [ring] : [];
  const codes = {
    toast: state.code,
    toaster: toasterCode({ from: 'react-native-melba', props, snippets }),
  };

  return { ...state, toasterProps: props, codes, screen, setScreen };
}

export const PlaygroundContext = createContext<ReturnType<typeof useNativePlayground> | null>(null);

export function usePlayground() {
  const playground = useContext(PlaygroundContext);
  if (!playground) throw new Error('usePlayground needs a PlaygroundContext above it.');
  return playground;
}
