import type { ReactNode } from 'react';
import type { Screen } from '../core/screen';
import { readInsets } from '../core/settings';
import { useHost } from '../react/useHost';
import { positionsOf } from '../react/useStack';
import { useStore } from '../react/useStore';
import { environment } from './environment';
import { Frame } from './Frame';
import { Overlay } from './Overlay';
import type { NativeSettings } from './props';
import { Stack } from './Stack';

export function Host({ settings, rank }: { settings: NativeSettings; rank: number }): ReactNode {
  const view = useHost(useStore(), settings, rank, environment);
  if (!view.isActive) return null;

  function draw(measured: Screen): ReactNode {
    const screen = { ...measured, ...readInsets(settings.insets, 'insets') };
    if (settings.avoidKeyboard === false) screen.keyboard = 0;
    return positionsOf(view).map((position) => (
      <Stack key={position} {...{ view, position, screen, settings }} />
    ));
  }

  return <Overlay>{view.toasts.length > 0 && <Frame>{draw}</Frame>}</Overlay>;
}
