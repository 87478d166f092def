// The JavaScript thread: a context with Hermes's globals, and the loop of RuntimeScheduler_Modern.
import { readFileSync } from 'node:fs';
import vm from 'node:vm';
import { FRAME } from './clock.mjs';

const PRIORITIES = { Immediate: 1, UserBlocking: 2, Normal: 3, Low: 4, Idle: 5 };
const WARNING = 2;
const MOST_TASKS = 10_000;

const scripts = new Map();
const drainMicrotasks = new vm.Script('');

// Made inside the context, so that its microtasks go to the context's own queue.
const prelude = new vm.Script(`(function (now, report) {
  const RealDate = Date;
  globalThis.Date = class Date extends RealDate {
    constructor(...parts) { super(...(parts.length ? parts : [now()])); }
    static now() { return now(); }
  };
  return (run) => void Promise.resolve().then(() => { try { run(); } catch (error) { report(error); } });
})`);

export function createRuntime({ clock, fault }) {
  const global = vm.runInContext(
    'globalThis',
    vm.createContext(vm.constants.DONT_CONTEXTIFY, { microtaskMode: 'afterEvaluate' }),
  );
  const callable = new Map();
  let tasks = [];

  const report = (error) => fault(`Red box: ${error?.stack ?? error}`);
  const queueMicrotask = prelude.runInContext(global)(
    () => Math.floor(clock.startDate + clock.now),
    report,
  );

  function post(run, priority = PRIORITIES.Normal) {
    const task = { run, priority };
    tasks.push(task);
    return task;
  }

  /** Runs what is waiting, and returns whether there was anything. No time passes. */
  function runTasks() {
    drainMicrotasks.runInContext(global);
    let count = 0;
    for (; tasks.length > 0; count++) {
      if (count > MOST_TASKS) throw new Error('The JavaScript thread never comes to rest.');
      const task = tasks.reduce((best, next) => (next.priority < best.priority ? next : best));
      let continuation;
      try {
        continuation = task.run(false);
      } catch (error) {
        report(error);
      }
      if (typeof continuation === 'function') task.run = continuation;
      else tasks = tasks.filter((other) => other !== task);
      drainMicrotasks.runInContext(global);
    }
    return count > 0;
  }

  function timer(options) {
    return (run, ms, ...args) => clock.set(ms, () => post(() => void run(...args)), options);
  }

  Object.assign(global, {
    RN$Bridgeless: true,
    RN$registerCallableModule: (name, create) => callable.set(name, create),
    HermesInternal: { hasPromise: () => true, getRuntimeProperties: () => ({}) },
    nativeLoggingHook: (message, level) => level >= WARNING && fault(message),
    nativePerformanceNow: () => clock.now,
    setTimeout: timer({ isJs: true }),
    setInterval: timer({ isJs: true, repeats: true }),
    requestAnimationFrame: (run) => global.setTimeout(() => run(clock.now), FRAME),
    clearTimeout: clock.clear,
    clearInterval: clock.clear,
    cancelAnimationFrame: clock.clear,
    nativeRuntimeScheduler: {
      ...Object.fromEntries(
        Object.entries(PRIORITIES).map(([name, level]) => [`unstable_${name}Priority`, level]),
      ),
      unstable_scheduleCallback: (priority, run) => post(run, priority),
      unstable_cancelCallback: (task) => void (tasks = tasks.filter((other) => other !== task)),
      unstable_shouldYield: () => false,
      unstable_requestPaint() {},
      unstable_now: () => clock.now,
      unstable_getCurrentPriorityLevel: () => PRIORITIES.Normal,
    },
  });
  // V8's own would stand in for React Native's.
  delete global.console;

  return {
    global,
    queueMicrotask,
    runTasks,
    /** A call from the native side, which JavaScript gets in a task of its own. */
    call: (run, ...args) => void post(() => void run(...args), PRIORITIES.Immediate),
    emit(name, payload) {
      this.call(() => global.__rctDeviceEventEmitter.emit(name, payload));
    },
    load(file) {
      if (!scripts.has(file)) {
        scripts.set(file, new vm.Script(readFileSync(file, 'utf8'), { filename: file }));
      }
      scripts.get(file).runInContext(global);
    },
  };
}
