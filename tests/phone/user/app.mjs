// Starting the app, and letting time pass.
import { setImmediate } from 'node:timers/promises';
import { createElement } from 'react';
import { toast, Toaster } from 'react-native-melba';
import { expect } from 'vitest';
import { phone, startedPhone } from './session.mjs';

/** Long enough for every animation to end. */
export const SETTLE_TIME = 1000;

/** Draws this in a root view that fills the screen, in place of what was there. */
export function render(element) {
  const { runtime, fabric, runApplication } = phone();
  runtime.call(runtime.global.app.show, element);
  if (!fabric.roots.has(1)) runApplication('App', 1);
  phone();
}

/** Imports a module now, for one that does something as it loads. */
export const load = (name) => startedPhone().runtime.global.app.require(name);

/** The paths of the modules that have run so far, in a production bundle. */
export const evaluatedModules = () => [...phone().evaluated];

export const wait = (ms) => phone().wait(ms);
export const settle = () => wait(SETTLE_TIME);

/**
 * Keeps the JavaScript thread busy, from a test, a render or a handler. The clocks and the native
 * animations go on, but tasks and timers wait until the phone next catches up.
 */
export const block = (ms) => startedPhone().clock.advance(ms);

/** Mounts a Toaster, fires toasts, and lets them come to rest. */
export function show(fire, props) {
  render(createElement(Toaster, props));
  fire();
  settle();
}

/** A promise of the phone's own, so that settling it needs no `await`. */
export const pending = () => startedPhone().runtime.global.Promise.withResolvers();

/** An error of the phone's own, since React Native knows one by `instanceof`. */
export const phoneError = (message) => new (startedPhone().runtime.global.Error)(message);

/** Lets the test's own promises and the phone's take turns until both have run. */
export async function promisesSettle() {
  for (let turn = 0; turn < 10; turn++) {
    phone();
    await setImmediate();
  }
}

/** Expects the toast to close after just this long, or no more than `late` ms after. */
export function expectToCloseIn(ms, id, { late = 0 } = {}) {
  wait(ms - 1);
  expect(toast.isActive(id), `open after ${ms - 1} ms`).toBe(true);
  wait(1 + late);
  expect(toast.isActive(id), `open after ${ms + late} ms`).toBe(false);
}

/** The warnings and errors so far, which then do not fail the test. */
export const takeLogs = () => phone().faults.splice(0);
