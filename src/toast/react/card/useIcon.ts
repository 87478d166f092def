import {
  createElement,
  isValidElement,
  useContext,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { isElement } from '../../core/input/text';
import type { Move } from '../../core/layout/motion';
import { findRow } from '../../core/state/state';
import type { ToastIconProps, ToastOptions, ToastType } from '../../core/types';
import { renderWith } from '../renderWith';
import { RowContext } from '../row/RowContext';
import { useMotion, useStore, useSystemState } from '../useStore';
import { ICON_SIZE_PT } from './glyphs';

export interface IconProps {
  type: ToastType;
  icon: ToastOptions['icon'];
  color: string;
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

/**
 * The icon's entrance, and whether it spins. It scales in when its toast is the only one, or has
 * changed type. Among moving cards that is hard to see, and it takes a sixth of a burst's time in a
 * browser.
 */
export function useIcon({ type, icon }: IconProps): { move: Move; spins: boolean } {
  const store = useStore();
  const row = useContext(RowContext);
  const { icon: enter, fade } = useMotion(store);
  const { reducedMotion } = useSystemState(store);
  // An icon is mounted again for a new type. An inline card has no row, and no entrance.
  const [animatesIn] = useState(
    () =>
      row &&
      (store.getSnapshot().view.rows.length === 1 || findRow(store.state, row.rowId)?.wasDrawn),
  );
  const from = animatesIn && enter ? { scale: 0.3 } : undefined;

  return {
    move: { to: { scale: 1 }, from, enter, fade },
    spins: type === 'loading' && icon === undefined && !reducedMotion,
  };
}
