import { useLayoutEffect } from 'react';
import { INITIAL_SETTINGS, type Settings } from '../src/state/settings';
import { usePlaygroundState } from '../src/state/usePlaygroundState';

const DOM_SETTINGS: Settings = { ...INITIAL_SETTINGS, position: 'bottom-right' };

export function usePlayground() {
  const playground = usePlaygroundState(DOM_SETTINGS);
  const { theme } = playground.settings;

  useLayoutEffect(() => {
    document.documentElement.dataset.scheme = theme;
  }, [theme]);

  return playground;
}

export type Playground = ReturnType<typeof usePlayground>;
