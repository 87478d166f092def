// Picks the store's policy out of a Toaster's settings. This is apart from state/policy.ts because
// only a mounted host needs it, so it stays out of the first load of `/dom/lazy`
// (tsdown.config.mjs).
import { keepIfShallowEqual } from '../keepIfShallowEqual';
import type { Policy, TypePolicy } from '../state/policy';
import { TYPES, type ToastType } from '../types';
import { isString } from './checks';
import type { Settings } from './settings';

/** The options in `defaults` that the store's rules read. */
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
export function policyOf(settings: Settings, previous: Policy): Policy {
  const { position, singleStack, max, overflow, maxQueue, layout, motion } = settings;
  const policy = { position, singleStack, max, overflow, maxQueue, layout } as Policy;
  for (const type of TYPES) {
    policy[type] = keepIfShallowEqual(previous[type], typePolicyOf(settings, type));
  }
  return keepIfShallowEqual(previous, { ...policy, fadeMs: motion.fade });
}
