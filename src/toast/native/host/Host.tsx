import type { ReactNode } from 'react';
import { readInsets } from '../../core/input/settings';
import type { Screen } from '../../core/layout/screen';
import { drawWith } from '../../react/drawWith';
import { RANK, useHost } from '../../react/host/useHost';
import { positionsOf, type StackProps } from '../../react/host/useStack';
import { useMotion, useStore } from '../../react/useStore';
import { usePalette } from '../card/useColors';
import type { NativeSettings, ToastStage } from '../props';
import { TouchableRow } from '../row/TouchableRow';
import { environment } from './environment';
import { Overlay } from './Overlay';
import { Stack } from './Stack';
import { Viewport } from './Viewport';

/** Hands the layout to the app's `renderHost`. */
function CustomLayout({ view, screen, settings }: Omit<StackProps, 'position'>): ReactNode {
  const { renderHost, maxWidth }: NativeSettings = settings;
  const motion = useMotion(useStore());
  const colors = usePalette(settings);
  const given = { toasts: view.toasts, screen, maxWidth, motion, colors, Row: TouchableRow };
  return renderHost && drawWith(renderHost, given as ToastStage);
}

export function Host({ settings, rank }: { settings: NativeSettings; rank: number }): ReactNode {
  const view = useHost(useStore(), settings, rank, environment);
  if (!view.isActive) return null;

  function draw(measured: Screen): ReactNode {
    const given = readInsets(settings.insets, 'insets');
    const screen = { ...measured, ...given, isEstimate: measured.isEstimate && !('top' in given) };
    if (settings.avoidKeyboard === false) screen.keyboard = 0;
    if (settings.renderHost) return <CustomLayout {...{ view, screen, settings }} />;
    return positionsOf(view).map((position) => (
      <Stack key={position} {...{ view, position, screen, settings }} />
    ));
  }

  const viewport = view.toasts.length > 0 && <Viewport>{draw}</Viewport>;
  return rank === RANK.portal ? viewport : <Overlay>{viewport}</Overlay>;
}
