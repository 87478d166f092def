import type { ReactNode } from 'react';
import type { Screen } from '../../core/layout/screen';
import { readInsets } from '../../core/input/settings';
import { RANK, useHost } from '../../react/host/useHost';
import { positionsOf } from '../../react/host/useStack';
import { useStore } from '../../react/useStore';
import { environment } from './environment';
import { Frame } from './Viewport';
import { Overlay } from './Overlay';
import type { NativeSettings } from '../props';
import { Stack } from './Stack';
import { Stage } from './CustomLayout';

export function Host({ settings, rank }: { settings: NativeSettings; rank: number }): ReactNode {
  const view = useHost(useStore(), settings, rank, environment);
  if (!view.isActive) return null;

  function draw(measured: Screen): ReactNode {
    const given = readInsets(settings.insets, 'insets');
    const screen = { ...measured, ...given, isEstimate: measured.isEstimate && !('top' in given) };
    if (settings.avoidKeyboard === false) screen.keyboard = 0;
    if (settings.renderHost) return <Stage {...{ view, screen, settings }} />;
    return positionsOf(view).map((position) => (
      <Stack key={position} {...{ view, position, screen, settings }} />
    ));
  }

  const frame = view.toasts.length > 0 && <Frame>{draw}</Frame>;
  return rank === RANK.portal ? frame : <Overlay>{frame}</Overlay>;
}
