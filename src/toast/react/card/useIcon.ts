import { createElement, isValidElement, type ComponentType, type ReactNode } from 'react';
import { isElement } from '../../core/input/text';
import type { Move } from '../../core/layout/motion';
import type { ToastIconProps, ToastOptions, ToastType } from '../../core/types';
import { renderWith } from '../renderWith';
import { useMotion, useStore, useSystemState } from '../useStore';
import { ICON_SIZE_PT } from './glyphs';

export interface IconProps {
  type: ToastType;
  icon: ToastOptions['icon'];
  color: string;
  /** Whether the icon scales in. An inline card has no entrance, so its icon has none either. */
  animatesIn: boolean;
}

export function hasIcon(type: ToastType, icon: ToastOptions['icon']): boolean {
  return icon === undefined ? type !== 'default' : icon !== null && icon !== false;
}

// Icon libraries export components made by `memo` or `forwardRef`, which are objects.
const isComponent = (icon: unknown): icon is ComponentType<ToastIconProps> =>
  isElement(icon) && !isValidElement(icon);

/** What the app gave in place of the built-in icon, passed through `finish`. */
export function renderCustomIcon(
  { icon, color, type }: IconProps,
  finish = (node: ReactNode) => node,
): ReactNode {
  const props: ToastIconProps = { color, size: ICON_SIZE_PT, type };
  if (typeof icon === 'function') return renderWith(icon, props, finish);
  const given: unknown = icon;
  return finish(isComponent(given) ? createElement(given, props) : (icon as ReactNode));
}

/** The icon's entrance, and whether it spins. */
export function useIcon({ type, icon, animatesIn }: IconProps): { move: Move; spins: boolean } {
  const store = useStore();
  const { icon: enter, fade } = useMotion(store);
  const { reducedMotion } = useSystemState(store);
  const from = animatesIn && enter ? { scale: 0.3 } : undefined;

  return {
    move: { to: { scale: 1 }, from, enter, fade },
    spins: type === 'loading' && icon === undefined && !reducedMotion,
  };
}
