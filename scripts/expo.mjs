/** Keeps the Expo CLI from calling home, so that an export needs no network. */
export const EXPO_OFFLINE = { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1' };
