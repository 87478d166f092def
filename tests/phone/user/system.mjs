// What the user does to the phone, outside the app.
import { phone } from './session.mjs';

function change(run) {
  run(phone());
  phone();
}

const setter = (name) => (value) => change(({ system }) => system.set(name, value));

export const setAppState = setter('appState');
export const setColorScheme = setter('colorScheme');
export const setScreenReader = setter('screenReader');
export const setReducedMotion = setter('reducedMotion');
export const setTimeToAct = setter('timeToAct');

/** Turns the phone, or changes its font size. */
export const setDevice = (device) => change(({ system }) => system.setDevice(device));

/** One of `WillShow`, `DidShow`, `WillHide` and `DidHide`. */
export const sendKeyboard = (event, top = phone().device.height) =>
  change(({ system }) => system.sendKeyboard(event, top));

export const showKeyboard = (top) =>
  ['WillShow', 'DidShow'].forEach((event) => sendKeyboard(event, top));
export const hideKeyboard = () => ['WillHide', 'DidHide'].forEach((event) => sendKeyboard(event));

export const showAlert = () => setter('hasAlert')(true);

export function closeAlert() {
  setter('hasAlert')(false);
  phone().screens.onAlertClosed();
}

export const statusBarCalls = () => phone().system.statusBarCalls;

/** Sets the date forward or back. `performance.now()` stays, and timers follow only on iOS. */
export function moveWallClock(ms) {
  phone().clock.moveDate(ms);
  phone().wait(0);
}

/** Android's Back ends the activity, so the root unmounts while JavaScript lives on. */
export function leaveWithBack() {
  setAppState('background');
  change(({ runtime }) => runtime.call(runtime.global.RN$stopSurface, 1));
  phone().fabric.roots.delete(1);
}

/** Starts a new root after `leaveWithBack`, which draws what the last one did. */
export function returnToApp() {
  phone().runApplication('App', 1);
  setAppState('active');
}
