// The device under the app: its screen, its settings, its keyboard and its clock.
import { jest } from '@jest/globals';
import { act } from '@testing-library/react-native';
import {
  AccessibilityInfo,
  AppState,
  DeviceEventEmitter,
  Dimensions,
  I18nManager,
  Platform,
  StatusBar,
  View,
} from 'react-native';

export interface Device {
  width: number;
  height: number;
  insets: Record<'top' | 'bottom' | 'left' | 'right', number>;
  fontScale?: number;
  isRtl?: boolean;
  /** The app's root view, where it is not the whole screen. */
  root?: { y: number; height: number };
}

export const isIos = Platform.OS === 'ios';
export const NO_INSETS = { top: 0, bottom: 0, left: 0, right: 0 };
export const STATUS_BAR = 24;

export const DEVICES = {
  island: { width: 393, height: 852, insets: { ...NO_INSETS, top: 59, bottom: 34 } },
  edgeToEdge: { width: 412, height: 915, insets: { ...NO_INSETS, top: STATUS_BAR, bottom: 48 } },
  landscape: { width: 852, height: 393, insets: { top: 0, bottom: 21, left: 59, right: 48 } },
  tablet: { width: 1024, height: 1366, insets: { ...NO_INSETS, top: 24, bottom: 20 } },
  small: { width: 320, height: 568, insets: { ...NO_INSETS, top: 20 }, fontScale: 2 },
} satisfies Record<string, Device>;

export const PHONE: Device = isIos ? DEVICES.island : DEVICES.edgeToEdge;

const USUAL = {
  device: PHONE,
  screenReader: false,
  reducedMotion: false,
  timeToAct: 0,
  /** What `measureInWindow` answers. */
  measuredY: 0,
  reportsInsets: true,
};

export const phone = { ...USUAL };

const listeners = new Set<{ name: string; listener: (value: never) => void }>();

export const countListeners = (): number => listeners.size;

function listen(name: string, listener: (value: never) => void) {
  const subscription = { name, listener, remove: () => void listeners.delete(subscription) };
  listeners.add(subscription);
  return subscription as never;
}

function emit(event: string, value?: unknown): Promise<void> {
  return run(() => {
    for (const { name, listener } of listeners) if (name === event) listener(value as never);
  });
}

export function setDevice(device: Device): void {
  phone.device = device;
  const size = { width: device.width, height: device.height, scale: 3 };
  const window = { ...size, fontScale: device.fontScale ?? 1 };
  Dimensions.set({ window, screen: window });
  Object.assign(I18nManager, { isRTL: device.isRtl ?? false });
}

export function resetPhone(): void {
  Object.assign(phone, USUAL);
  setDevice(PHONE);
  Object.assign(StatusBar, { currentHeight: isIos ? null : STATUS_BAR });
  Object.assign(AppState, { currentState: 'active' });
  DeviceEventEmitter.emit('keyboardDidHide', {});
  const info = jest.mocked(AccessibilityInfo);
  info.isScreenReaderEnabled.mockImplementation(async () => phone.screenReader);
  info.isReduceMotionEnabled.mockImplementation(async () => phone.reducedMotion);
  info.getRecommendedTimeoutMillis.mockImplementation(async (ms) => Math.max(ms, phone.timeToAct));
  Object.assign((View as unknown as { prototype: object }).prototype, {
    measureInWindow: (answer: (x: number, y: number) => void) => answer(0, phone.measuredY),
  });
  info.addEventListener.mockImplementation(listen);
  jest.mocked(AppState.addEventListener).mockImplementation(listen as never);
}

/** Runs code that changes what React draws. */
export async function run(action: () => unknown): Promise<void> {
  await act(async () => void action());
}

/** Lets time pass in steps, since React draws only between them. */
export async function wait(ms: number): Promise<void> {
  const step = Math.max(100, Math.ceil(ms / 20));
  for (let left = ms; left > 0; left -= step) {
    await run(() => jest.advanceTimersByTime(Math.min(step, left)));
  }
}

export function setAppState(state: string): Promise<void> {
  Object.assign(AppState, { currentState: state });
  return emit('change', state);
}

export const blurApp = (): Promise<void> => emit('blur');

export function setScreenReader(isOn: boolean): Promise<void> {
  phone.screenReader = isOn;
  return emit('screenReaderChanged', isOn);
}

export function setReducedMotion(isOn: boolean): Promise<void> {
  phone.reducedMotion = isOn;
  return emit('reduceMotionChanged', isOn);
}

export function sendKeyboard(event: string, screenY: number): Promise<void> {
  const endCoordinates = { screenY, height: phone.device.height - screenY };
  return run(() => DeviceEventEmitter.emit(`keyboard${event}`, { endCoordinates }));
}

export async function showKeyboard(screenY: number): Promise<void> {
  if (isIos) await sendKeyboard('WillShow', screenY);
  await sendKeyboard('DidShow', screenY);
}

export async function hideKeyboard(): Promise<void> {
  if (isIos) await sendKeyboard('WillHide', phone.device.height);
  await sendKeyboard('DidHide', phone.device.height);
}

/** Everything that a screen reader was asked to say. */
export function spoken(): string[] {
  const info = jest.mocked(AccessibilityInfo);
  return [
    ...info.announceForAccessibility.mock.calls,
    ...info.announceForAccessibilityWithOptions.mock.calls,
  ].map(([text]) => text);
}
