import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createApp, EXIT, fail, takeErrors, undo } from '../harness';

const POSITIONS = ['top', 'bottom'];
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const index = fc.nat(7);
const position = fc.constantFrom(...POSITIONS);
const duration = fc.constantFrom(0, 0.1, 50, 1000 / 3, 'short', 6000);
const options = some({
  title: fc.constantFrom('a', 'b'),
  type: fc.constantFrom('success', 'error', 'loading'),
  action: fc.constant(undo),
  urgent: fc.boolean(),
  dedupe: fc.boolean(),
  dismissible: fc.boolean(),
  duration,
  position,
});
const props = some({
  max: fc.integer({ min: 1, max: 3 }),
  maxQueue: fc.nat(4),
  overflow: fc.constantFrom('replace', 'queue', 'ignore'),
  layout: fc.constantFrom('stack', 'list'),
  motion: fc.constantFrom('none', 'gentle'),
  defaults: some({ duration, error: some({ urgent: fc.boolean(), position }) }),
  position,
});
/** What one of the app's callbacks does. */
const reaction = fc.constantFrom(
  'nothing',
  'nothing',
  'nothing',
  'throw',
  'fire',
  'dismissAll',
  'keep',
);

const step = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});
const steps = fc.array(
  fc.oneof(
    step(12, 'fire', options, fc.constantFrom(undefined, undefined, 0, 'x'), reaction),
    step(3, 'update', index, options),
    step(2, 'dismiss', index),
    step(2, 'press', index, reaction),
    step(2, 'close', index, fc.constantFrom('swipe', 'close', 'error')),
    step(2, 'tap', index),
    step(2, 'touch', index, fc.boolean()),
    step(2, 'hold', fc.constantFrom('hover', 'focus'), fc.boolean(), position),
    step(
      2,
      'signal',
      some({
        background: fc.boolean(),
        screenReader: fc.boolean(),
        minDuration: fc.constantFrom(0, 9000),
      }),
    ),
    step(1, 'mountToaster', props),
    step(1, 'mountPortal'),
    step(2, 'unmount', index),
    step(2, 'configure', index, props),
    step(6, 'wait', fc.constantFrom(0, 1, 100, 1000, 4000, 11_000)),
  ),
  { maxLength: 80, size: 'max' },
);

/** An app that follows each toast from its call to its `onClose`. */
function createRun() {
  const app = createApp();
  const { toast } = app;
  const records = [];
  const latest = new Map();
  const hosts = [];
  const touched = new Set();
  const pick = (list, at, act) => list.length > 0 && act(list[at % list.length]);
  const withRow = (at, act) => {
    app.commit();
    pick(app.rows(), at, ({ id }) => act(id));
  };
  const reactions = {
    nothing: () => {},
    throw: fail,
    keep: () => false,
    fire: () => fire({}),
    dismissAll: toast.dismissAll,
  };

  function fire({ title, ...details }, id, onClose = 'nothing') {
    const record = { shows: 0, closes: 0 };
    records.push(record);
    const openIds = [...latest.keys()].filter(toast.isActive);
    const usedId = toast(title, {
      ...details,
      id,
      data: record,
      onShow: () => record.shows++,
      onClose() {
        record.closes++;
        reactions[onClose]();
      },
    });
    // A call that replaces or repeats an open toast takes over its callbacks.
    if (openIds.includes(usedId)) latest.get(usedId).isReplaced = true;
    latest.set(usedId, record);
  }

  const actions = {
    ...app,
    fire,
    update: (at, patch) => pick(app.toasts(), at, ({ id }) => toast.update(id, patch)),
    dismiss: (at) => pick(app.toasts(), at, ({ id }) => toast.dismiss(id)),
    press: (at, onPress) =>
      withRow(at, (id) => {
        toast.update(id, { onPress: reactions[onPress] });
        if (app.rows().some((row) => row.id === id)) app.press(id, 'press');
      }),
    close: (at, reason) => withRow(at, (id) => app.close(id, reason)),
    tap: (at) => withRow(at, app.tap),
    touch: (at, held) =>
      withRow(at, (id) => {
        touched.add(id);
        app.touch(id, held);
      }),
    mountToaster: (given) => hosts.push({ ...app.mountToaster(given), isToaster: true }),
    mountPortal: () => hosts.push(app.mountPortal()),
    unmount: (at) => pick(hosts, at, (host) => hosts.splice(hosts.indexOf(host), 1)[0].unmount()),
    configure: (at, given) => pick(hosts, at, (host) => host.isToaster && host.configure(given)),
  };

  function check() {
    const { max, maxQueue } = app.store.state.policy;
    const { holds } = app.store.state;
    const open = app.toasts();
    const rows = app.rows();
    const count = (where, status) =>
      open.filter((one) => one.position === where && one.status === status).length;

    for (const where of POSITIONS) {
      // A stack in use keeps its rows, whatever cuts in and however `max` changes.
      const isInUse = holds.some((hold) => hold.position === where);
      if (!isInUse) expect(count(where, 'shown')).toBeLessThanOrEqual(hosts.length > 0 ? max : 0);
      if (hosts.length > 0 && count(where, 'waiting') > 0) {
        expect(count(where, 'shown')).toBeGreaterThanOrEqual(max);
      }
    }
    const isFlowing = hosts.length > 0 && holds.length === 0;
    expect(app.waiting().length).toBeLessThanOrEqual(isFlowing ? maxQueue : 100);
    expect(new Set(open.map(({ id }) => id)).size).toBe(open.length);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
    expect(new Set(rows.map(({ rowId }) => rowId)).size).toBe(rows.length);
    expect(app.clock.pending()).toBeLessThanOrEqual(1);

    const closesDue = (record) =>
      record.isReplaced || open.some(({ data }) => data === record) ? 0 : 1;
    expect(
      records.filter((record) => record.closes !== closesDue(record) || record.shows > 1),
    ).toEqual([]);
  }

  /** Ends every pause that the user still holds. Those whose row has gone must end by themselves. */
  function letGo() {
    if (hosts.length === 0) actions.mountToaster({});
    app.signal({ background: false, screenReader: false });
    app.commit();
    for (const { id, position: where, isExiting } of app.rows()) {
      if (isExiting) continue;
      if (touched.has(id)) app.touch(id, false);
      app.hold('hover', false, where);
      app.hold('focus', false, where);
    }
  }

  return { app, actions, check, letGo };
}

test(
  'whatever happens, the limits hold, each onClose runs once, and everything ends',
  { timeout: 120_000 },
  async () => {
    await fc.assert(
      fc.property(props, steps, (firstProps, script) => {
        const { app, actions, check, letGo } = createRun();
        actions.mountToaster(firstProps);
        for (const [name, ...args] of script) {
          actions[name](...args);
          check();
        }

        // Only toasts that stay until closed may outlast the wait, and closing them frees the rest.
        letGo();
        do {
          app.wait(3_600_000);
          check();
          expect(app.rows().filter((row) => row.duration < Infinity)).toEqual([]);
          for (const { id } of app.rows()) app.toast.dismiss(id);
        } while (app.toasts().length > 0);

        app.wait(EXIT);
        check();
        expect([app.rows(), app.opened(), app.clock.pending()]).toEqual([[], [], 0]);
        expect(takeErrors().filter((line) => !line.includes('The app failed'))).toEqual([]);
      }),
      { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) },
    );
  },
);
