import { LABELS } from '../input/labels';
import { TYPES, type ToastPosition, type ToastRequest, type ToastType } from '../types';

/** Those defaults of a toast type that the store's rules need, such as `duration` and `urgent`. */
export interface TypePolicy extends ToastRequest {
  hasAction: boolean;
}

/**
 * The part of a Toaster's settings that decides when and where toasts are shown. It holds no style,
 * node or function, so props that are written inline give an equal policy at every render.
 */
export interface Policy extends Record<ToastType, TypePolicy> {
  position: ToastPosition;
  singleStack?: boolean;
  max: number;
  overflow: 'replace' | 'queue' | 'ignore';
  maxQueue: number;
  layout: 'stack' | 'list';
  fadeMs: number;
}

export const POLICY_DEFAULTS = {
  position: 'top',
  max: 3,
  overflow: 'replace',
  maxQueue: 100,
  layout: 'stack',
} as const;

/** The policy until a Toaster mounts. No toast is drawn before that, so none fades. */
export function createInitialPolicy(): Policy {
  const policy = { ...POLICY_DEFAULTS, fadeMs: 0 } as Policy;
  for (const type of TYPES) policy[type] = { title: LABELS[type], hasAction: false };
  return policy;
}
