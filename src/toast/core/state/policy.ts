import { isString } from '../input/checks';
import type { Settings } from '../input/settings';
import { keepIfShallowEqual } from '../keepIfShallowEqual';
import { TYPES, type ToastRequest, type ToastType } from '../types';

/** The defaults of one type that a rule reads. */
export interface TypePolicy extends ToastRequest {
  hasAction: boolean;
}

/**
 * The part of a Toaster's settings that decides when and where toasts are shown. It holds no style,
 * node or function, so props that are written inline give an equal policy at every render.
 */
export interface Policy
  extends
    Pick<Settings, 'position' | 'singleStack' | 'max' | 'overflow' | 'maxQueue' | 'layout'>,
    Record<ToastType, TypePolicy> {
  fadeMs: number;
}

const RULE_OPTIONS = 'duration position urgent pinned dedupe dismissible variant signal'.split(' ');

function typePolicyOf({ defaults, labels }: Settings, type: ToastType): TypePolicy {
  const options = Object.entries(defaults[type]).filter(
    ([name, value]) => RULE_OPTIONS.includes(name) || (name === 'description' && isString(value)),
  );
  return {
    ...Object.fromEntries(options),
    title: labels[type],
    hasAction: !!defaults[type].action,
  };
}

/** Returns `previous` if the settings give the same values. */
export function policyOf(settings: Settings, previous?: Policy): Policy {
  const { position, singleStack, max, overflow, maxQueue, layout, motion } = settings;
  const policy = { position, singleStack, max, overflow, maxQueue, layout } as Policy;
  for (const type of TYPES) {
    policy[type] = keepIfShallowEqual(previous?.[type], typePolicyOf(settings, type));
  }
  return keepIfShallowEqual(previous, { ...policy, fadeMs: motion.fade });
}
