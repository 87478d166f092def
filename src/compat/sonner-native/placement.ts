import { useSyncExternalStore } from 'react';
import { Platform, StyleSheet } from 'react-native';
import type { SwipeDirection, ToasterProps as CoreProps } from '../../entries/index';
import { calls } from './calls';
import type { ToasterProps, ToastPosition } from './types';

/** From the safe area, and from the keyboard. A page seldom has a safe area. */
const MARGIN_PT = Platform.OS === 'web' ? 16 : 8;
/** Wider than any screen, since a toast spans it and its card has the margins. */
const UNLIMITED_PT = 100_000;

/** The Toaster props that put the toasts where sonner-native does. */
export function placementOf({ offset, positionerStyle }: ToasterProps): CoreProps {
  // sonner-native's distances count from the edge of the screen, so they replace the safe area.
  const insetOf = (side: 'top' | 'bottom') => {
    const given = [StyleSheet.flatten(positionerStyle)?.[side], offset || undefined];
    const distance = given.find(Number.isFinite) as number | undefined;
    return distance === undefined ? undefined : distance - MARGIN_PT;
  };
  return {
    insets: { top: insetOf('top'), bottom: insetOf('bottom') },
    offset: { top: MARGIN_PT, bottom: MARGIN_PT, left: 0, right: 0 },
    maxWidth: UNLIMITED_PT,
  };
}

const outwardsFrom = (position: ToastPosition | undefined): SwipeDirection =>
  position === 'bottom-center' ? 'down' : 'up';

/** `'up'` means down at the bottom. The core has one list, so with toasts at both it has both. */
export function useSwipe(props: ToasterProps): SwipeDirection[] {
  const usual = outwardsFrom(props.position);
  const hasBoth = useSyncExternalStore(
    calls.subscribe,
    () => calls.getOpen().some(({ position }) => position && outwardsFrom(position) !== usual),
    () => false,
  );
  if (props.swipeToDismissDirection === 'left') return ['left'];
  return hasBoth ? ['up', 'down'] : [usual];
}
