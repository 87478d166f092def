import { afterEach, beforeEach, expect, vi } from 'vitest';
import {
  closeRow,
  handlerOf,
  hold,
  press,
  release,
  tapStack,
} from '../../../src/toast/core/state/userActions';
import { markDrawn, mount, reportSystem, unmount } from '../../../src/toast/core/state/hosts';
import { isOpen } from '../../../src/toast/core/state/record';
import { withDefaults } from '../../../src/toast/core/state/state';
import { readSettings } from '../../../src/toast/core/input/settings';
import { createToastApi, storeOf } from '../../../src/toast/core/createToast';

/** Long enough for any row to finish leaving. */
export const EXIT = 500;

export function createClock() {
  const timers = new Set();
  let time = 0;
  let skew = 0;

  return {
    now: () => time + skew,
    after(ms, run) {
      // The real setTimeout fires at once when given any of these.
      if (!(ms >= 0 && ms < 2 ** 31)) throw new RangeError(`A timer cannot wait ${ms} ms.`);
      const timer = { at: time + ms, run };
      timers.add(timer);
      return () => timers.delete(timer);
    },
    pending: () => timers.size,
    /** Moves the wall clock and not the timers, as a user or the network can. */
    jump: (ms) => (skew += ms),
    advance(ms, afterTimer = () => {}) {
      const end = time + ms;
      for (;;) {
        const [next] = [...timers].sort((a, b) => a.at - b.at);
        if (!next || next.at > end) break;
        timers.delete(next);
        time = next.at;
        next.run();
        afterTimer();
      }
      time = end;
    },
  };
}

/** An app with no host yet. As in React, hosts draw after the calls of one tick: at `commit`. */
export function createApp({ clock = createClock() } = {}) {
  const toast = createToastApi(clock);
  const store = storeOf(toast);
  const announced = [];
  const closed = [];
  let drawn = {};

  function commit() {
    for (let depth = 0; ; depth++) {
      if (depth > 50) throw new Error('React would stop here: too many nested updates.');
      const [host] = store.state.hosts;
      const { rows, suspended } = store.getSnapshot().view;
      if (host === drawn.host && rows === drawn.rows && suspended === drawn.suspended) return;
      drawn = { host, rows, suspended };
      if (host && rows.length > 0) markDrawn(store, rows);
    }
  }

  function addHost(rank, props) {
    const host = {
      rank,
      announce: ({ text, urgent, type }) => announced.push({ text, urgent, type }),
    };
    const configure = (next) => mount(store, host, next && readSettings(next));
    configure(props);
    return {
      configure,
      isActive: () => store.state.hosts[0] === host,
      unmount: () => unmount(store, host),
    };
  }

  const drawnAs = (each) => withDefaults(each, store.state.settings);
  const toasts = () => store.state.records.filter(isOpen).map((record) => drawnAs(record.toast));
  const rows = () => store.getSnapshot().view.rows.map(drawnAs).toReversed();
  const titlesOf = (list) => list.map(({ title }) => title);

  /** The user can only reach what has been drawn. */
  const onRow =
    (act) =>
    (id, ...rest) => {
      commit();
      const row = rows().find((candidate) => candidate.id === id);
      act(row, ...rest);
    };

  return {
    toast,
    store,
    clock,
    commit,
    wait(ms) {
      commit();
      clock.advance(ms, commit);
    },
    mountToaster: (props = {}) => addHost(1, props),
    mountPortal: () => addHost(2),
    signal: (system) => reportSystem(store, system),

    // Every list is oldest first.
    toasts,
    rows,
    get: (id) => toasts().find((open) => open.id === id),
    shown: () => titlesOf(toasts().filter(({ status }) => status === 'shown')),
    waiting: () => titlesOf(toasts().filter(({ status }) => status === 'waiting')),
    leaving: () => titlesOf(rows().filter(({ isExiting }) => isExiting)),
    opened: () => store.getSnapshot().view.opened,
    heard: announced,
    announcements() {
      commit();
      return announced;
    },
    /** Pass `onClose` to a toast to have it recorded in `closed`. */
    onClose: (reason, { title }) => void closed.push(`${title}: ${reason}`),
    closed,

    press: onRow((row, part) => press(store, row.rowId, part, handlerOf(row, part))),
    close: onRow((row, reason) => closeRow(store, row.rowId, reason)),
    tap: onRow((row) => tapStack(store, row.rowId)),
    touch: onRow((row, held = true) => (held ? hold : release)(store, 'touch', row.rowId)),
    holdRow: onRow((row, cause) => hold(store, cause, row.rowId)),
    releaseAll: () => ['touch', 'hover', 'focus'].forEach((cause) => release(store, cause)),
    /** Puts the mouse or the focus on a stack's front toast, or takes it away. */
    hold(cause, held = true, position = 'top') {
      commit();
      const front = rows().findLast((row) => row.position === position && !row.isExiting);
      if (!held) release(store, cause);
      else if (front) hold(store, cause, front.rowId);
    },
  };
}

/** An app with a Toaster. */
export function setup(props, clock) {
  const app = createApp({ clock });
  return { ...app, toaster: app.mountToaster(props) };
}

export function expectToCloseIn(app, id, ms) {
  app.wait(ms - 1);
  expect(app.toast.isActive(id), `open after ${ms - 1} ms`).toBe(true);
  app.wait(1);
  expect(app.toast.isActive(id), `open after ${ms} ms`).toBe(false);
}

export function expectToStay(app, id) {
  app.wait(2 ** 32);
  expect(app.toast.isActive(id)).toBe(true);
}

/** Fires a toast for each letter, with that letter as its id and title. */
export function fire(app, letters, options) {
  for (const id of letters) app.toast(id, { id, onClose: app.onClose, ...options });
}

export const element = (children) => ({
  $$typeof: Symbol.for('react.transitional.element'),
  type: 'b',
  props: { children },
});

export const undo = { label: 'Undo' };

export function fail() {
  throw new Error('The app failed');
}

// The core logs what the app's callbacks throw, so a test fails on any log that it does not take.
const logs = { warn: [], error: [] };
export const takeWarnings = () => logs.warn.splice(0);
export const takeErrors = () => logs.error.splice(0);

beforeEach(() => {
  const { warn, error } = console;
  console.warn = (...parts) => logs.warn.push(parts.join(' '));
  console.error = (...parts) => logs.error.push(parts.join(' '));
  return () => Object.assign(console, { warn, error });
});

afterEach(() => {
  vi.unstubAllEnvs();
  expect([...takeWarnings(), ...takeErrors()]).toEqual([]);
});
