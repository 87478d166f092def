// The phone of the test that is running. It starts when the test first touches it.
import path from 'node:path';
import { inject } from 'vitest';
import { OLDER_SCREENS } from '../bundle/packages.mjs';
import { createPhone, isVersionBefore } from '../native/phone.mjs';
import { DEVICES } from './devices.mjs';

const { folder, versions, missing } = inject('bundles');

const { mode = 'development', architecture: usualArchitecture, ...setup } = inject('phone');

export const { platform, peers } = setup;
export const isIos = platform === 'ios';
export const isProduction = mode === 'production';
export const hasPeers = peers === 'present';
export const isInstalled = (name) => !missing.includes(name);
export const isBefore = (version) => isVersionBefore(version, versions.reactNative);
export const PHONE = isIos ? DEVICES.island : DEVICES.edgeToEdge;
/** Each version of react-native-screens that is in the bundle. */
export const SCREENS_VERSIONS = [...(isBefore('0.89') ? [] : OLDER_SCREENS), versions.screens];

let current;
let given = {};

/**
 * Describes the phone before it starts: its `device`, its version of `screens`, its `architecture`,
 * `hasFunctionLocation`, and any of the settings in ../native/system.mjs.
 */
export function givenPhone(description) {
  if (current) throw new Error('Call givenPhone before anything else in the test.');
  given = { ...given, ...description };
}

export function startedPhone() {
  const {
    device,
    screens = versions.screens,
    architecture = usualArchitecture,
    hasFunctionLocation,
    ...system
  } = given;
  return (current ??= createPhone({
    bundle: path.join(
      folder,
      mode,
      `${platform}-${peers === 'absent' ? 'without' : 'with'}-peers.js`,
    ),
    platform,
    peers,
    versions: { ...versions, screens },
    device: { ...PHONE, ...device },
    system,
    architecture,
    hasFunctionLocation,
  }));
}

/** The phone, once it has caught up with whatever the test has just done. */
export function phone() {
  startedPhone().flush();
  return current;
}

/**
 * Has a last look at the phone, if one is running, and then makes way for a new one. Until then,
 * a test's component that renders again still gets this phone's modules.
 */
export async function putPhoneAway(inspect) {
  try {
    return current && (await inspect(current));
  } finally {
    [current, given] = [undefined, {}];
  }
}
