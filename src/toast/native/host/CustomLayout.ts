import type { ReactNode } from 'react';
import { drawWith } from '../../react/drawWith';
import type { StackProps } from '../../react/host/useStack';
import { useMotion, useStore } from '../../react/useStore';
import { Handle } from '../row/TouchableRow';
import type { NativeSettings, ToastStage } from '../props';
import { usePalette } from '../card/useColors';

/** Hands the layout to the app's `renderHost`. */
export function Stage({ view, screen, ...props }: Omit<StackProps, 'position'>): ReactNode {
  const settings: NativeSettings = props.settings;
  const motion = useMotion(useStore());
  const colors = usePalette(settings);
  const { maxWidth } = settings;
  const stage = { toasts: view.toasts, screen, maxWidth, motion, colors, Row: Handle };
  return settings.renderHost && drawWith(settings.renderHost, stage as ToastStage);
}
