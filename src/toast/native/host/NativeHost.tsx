import { Suspense, type ReactNode } from 'react';
import { readInsets } from '../../core/input/insets';
import { withReserved, type Screen } from '../../core/layout/screen';
import { Boundary, Isolated } from '../../react/Boundary';
import { renderWith } from '../../react/renderWith';
import { RANK, useHost } from '../../react/host/useHost';
import { positionsOf, type StackProps } from '../../react/host/useStack';
import { SettingsContext, useMotion, useSnapshot, useStore } from '../../react/useStore';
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
  return renderHost && renderWith(renderHost, given as ToastStage);
}

interface HostProps {
  settings: NativeSettings;
  rank: number;
  modals?: readonly object[];
}

export function NativeHost({ settings, rank, modals }: HostProps): ReactNode {
  const store = useStore();
  const view = useHost(store, settings, rank, environment, modals);
  const reserved = useSnapshot(store, (snapshot) => snapshot.reserved);
  if (!view.isActive) return null;

  function renderLayout(measured: Screen, endsAtKeyboard?: boolean): ReactNode {
    const given = readInsets(settings.insets, 'insets');
    const isEstimate = measured.isEstimate && !('top' in given);
    const keyboard = settings.avoidKeyboard === false ? 0 : measured.keyboard;
    const screen = withReserved(
      { ...measured, ...given, isEstimate, keyboard },
      endsAtKeyboard ? { ...reserved, bottom: 0 } : reserved,
    );
    const stacks = (
      <Isolated>
        {positionsOf(view).map((position) => (
          <Stack key={position} {...{ view, position, screen, settings }} />
        ))}
      </Isolated>
    );
    if (!settings.renderHost) return stacks;
    // If the app's layout throws or suspends, the toasts are still shown, in the usual stacks.
    return (
      <Boundary version={settings.renderHost} fallback={stacks}>
        <Suspense fallback={stacks}>
          <CustomLayout {...{ view, screen, settings }} />
        </Suspense>
      </Boundary>
    );
  }

  const viewport = view.toasts.length > 0 && <Viewport>{renderLayout}</Viewport>;
  return (
    <SettingsContext.Provider value={settings}>
      <Isolated>{rank === RANK.portal ? viewport : <Overlay>{viewport}</Overlay>}</Isolated>
    </SettingsContext.Provider>
  );
}
