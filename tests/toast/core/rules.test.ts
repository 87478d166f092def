// The six rules of docs/api.md, as invariants under random calls, touches, focus, clock changes and
// slow renders. The test keeps its own account of each toast, from what an app and a user can see.
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { systemClock } from '../../../src/toast/core/state/clock';
import { beginTap } from '../../../src/toast/core/state/userActions';
import { fail, setup, takeErrors } from './harness';

const STEP_MS = 50;
const IDS = ['a', 'b', 'c', 'd'];
const oneOf = fc.constantFrom;
const id = oneOf(...IDS);
const step = (weight, ...parts) => ({
  weight,
  arbitrary: fc.tuple(oneOf(parts[0]), ...parts.slice(1)),
});

const props = fc.record({
  max: fc.integer({ min: 1, max: 3 }),
  overflow: oneOf('replace', 'queue', 'ignore'),
  layout: oneOf('list'),
});
const steps = fc.array(
  fc.oneof(
    step(
      8,
      'fire',
      id,
      oneOf(500, 2000),
      oneOf(false, false, true),
      oneOf('keep', 'dismiss', 'throw'),
    ),
    step(2, 'promise', id),
    step(2, 'settle', fc.nat(3), fc.boolean()),
    step(4, 'reword', id),
    step(4, 'hold', id, oneOf('touch', 'focus', 'hover')),
    step(2, 'letGo'),
    step(2, 'doubleTap', id),
    step(1, 'pause', fc.boolean()),
    step(2, 'slowRender', oneOf(300, 3000)),
    step(1, 'moveWallClock', oneOf(-60_000, 60_000)),
    step(1, 'loop'),
    step(6, 'wait', oneOf(50, 400, 1000, 2500)),
  ),
  { maxLength: 50, size: 'max' },
);

function createRun(given) {
  vi.useRealTimers();
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  const app = setup(given, systemClock);
  const { toast } = app;
  /** By id: the latest call, with the time for which it has been readable and running. */
  const calls = new Map();
  const requests = [];
  const held = new Map();
  const heard = new Map();
  const broken = [];
  let [isPaused, now, count, heardCount] = [false, 0, 0, 0];
  let isDrawn = new Set();

  const rowOf = (id) => app.rows().find((row) => row.id === id && !row.isExiting);

  function begin(id, duration) {
    const call = { id, duration, ranMs: 0, name: `${id}${++count}` };
    calls.set(id, call);
    isDrawn.delete(id);
    call.onClose = (reason) => {
      if (reason === 'timeout' && call.ranMs < call.duration) broken.push(`1: ${id} closed early`);
      const isInUse = [...held.values()].includes(id);
      if (isInUse && ['timeout', 'overflow'].includes(reason)) broken.push(`2: ${id} ${reason}`);
      if (call.isPressed && reason !== 'action') broken.push(`3: ${id} closed with ${reason}`);
      for (const [key, heldId] of held) if (heldId === id) held.delete(key);
    };
    return call;
  }

  function draw() {
    app.commit();
    isDrawn = new Set(IDS.filter(rowOf));
    check();
  }

  /** Time passes in steps that divide every duration, so a toast can end only between two. */
  function pass(ms, afterEach) {
    for (let left = ms; left > 0; left -= STEP_MS) {
      const isStopped = isPaused || app.store.state.holds.length > 0;
      for (const id of isDrawn) if (!isStopped && rowOf(id)) calls.get(id).ranMs += STEP_MS;
      now += STEP_MS;
      vi.advanceTimersByTime(STEP_MS);
      isDrawn = new Set([...isDrawn].filter(rowOf));
      afterEach?.();
      check();
    }
  }

  const actions = {
    fire(id, duration, urgent, onPress) {
      const call = begin(id, duration);
      const handlers = { keep: () => false, dismiss: () => toast.dismiss(id), throw: fail };
      function press() {
        call.isPressed = onPress !== 'keep';
        return handlers[onPress]();
      }
      const action = { label: 'Undo', onPress: press };
      toast(call.name, { id, duration, urgent, action, onClose: call.onClose });
    },
    promise(id) {
      const call = begin(id, Infinity);
      const request = { ...Promise.withResolvers(), call };
      const messages = { loading: call.name, success: call.name, error: call.name };
      toast.promise(request.promise, messages, { id, duration: 500, onClose: call.onClose });
      requests.push(request);
    },
    async settle(index, isOk) {
      const [request] = requests.splice(index % requests.length, 1);
      if (!request) return;
      const { call } = request;
      request.resolve({ ok: isOk, status: isOk ? 200 : 500 });
      Object.assign(call, { duration: 500, ranMs: 0, hasFailed: !isOk });
      if (calls.get(call.id) === call) isDrawn.delete(call.id);
      await new Promise(setImmediate);
    },
    reword: (id) => toast.update(id, { description: `${++count}` }),
    hold(id, cause) {
      draw();
      if (!rowOf(id)) return;
      held.set(cause === 'touch' ? `touch ${id}` : cause, id);
      app.holdRow(id, cause);
    },
    letGo() {
      held.clear();
      app.releaseAll();
    },
    doubleTap(id) {
      draw();
      const tap = (row) => beginTap(app.store, row.rowId, { x: 50, y: 50 }, now);
      if (!rowOf(id)?.action || !tap(rowOf(id))) return;
      app.press(id, 'action');
      draw();
      for (const row of IDS.map(rowOf).filter(Boolean)) {
        if (tap(row) !== (row.id === id)) broken.push(`3: the second tap on ${row.id}`);
      }
    },
    pause(pauses) {
      isPaused = pauses;
      toast[pauses ? 'pause' : 'resume']();
    },
    slowRender: (ms) => pass(ms),
    moveWallClock: (ms) => vi.setSystemTime(Date.now() + ms),
    loop() {
      const stop = toast.subscribe(() => IDS.forEach(actions.reword));
      IDS.forEach(actions.reword);
      stop();
    },
    wait(ms) {
      draw();
      pass(ms, draw);
    },
  };

  function check() {
    for (const { id, title, type } of toast.getAll()) {
      const call = calls.get(id);
      if (call.ranMs >= call.duration) broken.push(`1: ${id} is open past its time`);
      if (title !== call.name) broken.push(`4: ${id} says ${title}, and not ${call.name}`);
      if (call.hasFailed && type !== 'error') broken.push(`4: ${id} failed, and is ${type}`);
    }
    for (const id of held.values()) if (!rowOf(id)) broken.push(`2: ${id} lost its row`);
    for (const { text, type } of app.heard.slice(heardCount)) {
      const [name] = text.split('.');
      const last = heard.get(name);
      if (last?.type === type && now - last.at < 1000) broken.push(`5: ${name} is heard too often`);
      heard.set(name, { type, text, at: now });
    }
    heardCount = app.heard.length;
    if (broken.length > 0) throw new Error(`Rule ${broken[0]}`);
  }

  async function finish() {
    actions.pause(true);
    actions.wait(2000);
    for (const { title, description } of IDS.map(rowOf).filter(Boolean)) {
      const text = [title, description].filter(Boolean).join('. ');
      expect(heard.get(title)?.text, 'rule 5: the last text is heard').toBe(text);
    }
    actions.letGo();
    actions.pause(false);
    while (requests.length > 0) await actions.settle(0, true);
    actions.wait(10_000);
    expect([toast.getAll(), vi.getTimerCount()], 'rule 6: the store goes on').toEqual([[], 0]);
    expect(takeErrors().filter((line) => !/The app failed|loop/.test(line))).toEqual([]);
  }

  return { actions, check, finish };
}

test('the six rules hold whatever the app and the user do', { timeout: 120_000 }, () => {
  onTestFinished(() => vi.useRealTimers());
  return fc.assert(
    fc.asyncProperty(props, steps, async (given, script) => {
      const { actions, check, finish } = createRun(given);
      for (const [name, ...args] of script) {
        await actions[name](...args);
        check();
      }
      await finish();
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) },
  );
});
