// The JavaScript thread: a context with Hermes's globals, and the loop of RuntimeScheduler_Modern.
import { readFileSync } from 'node:fs';
import vm from 'node:vm';
import { FRAME } from './clock.mjs';
import { installHermes, phoneScripts } from './hermes.mjs';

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

export function createRuntime({ clock, fault, platform, hasFunctionLocation }) {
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
      else cancel(task);
      drainMicrotasks.runInContext(global);
    }
    return count > 0;
  }

  const cancel = (task) => void (tasks = tasks.filter((other) => other !== task));

  /** The task of each timer that has fired and is waiting for the thread. */
  const fired = new Map();

  function startTimer(run, ms, options) {
    function task() {
      fired.delete(id);
      run();
    }
    const fire = () => fired.has(id) || fired.set(id, post(task));
    const id = clock.set(ms, fire, { isJs: true, ...options });
    return id;
  }

  function clearTimer(id) {
    clock.clear(id);
    cancel(fired.get(id));
    fired.delete(id);
  }

  /** RCTTiming keeps a timer's end as a date, unless it has no delay. Android counts uptime. */
  function timer(repeats) {
    return (run, ms, ...args) =>
      startTimer(() => run(...args), ms, { repeats, followsDate: platform === 'ios' && ms > 0 });
  }

  installHermes(global, { hasFunctionLocation });

  Object.assign(global, {
    RN$Bridgeless: true,
    RN$registerCallableModule: (name, create) => callable.set(name, create),
    nativeLoggingHook: (message, level) => level >= WARNING && fault(message),
    nativePerformanceNow: () => clock.now,
    setTimeout: timer(false),
    setInterval: timer(true),
    requestAnimationFrame: (run) => startTimer(() => run(clock.now), FRAME),
    clearTimeout: clearTimer,
    clearInterval: clearTimer,
    cancelAnimationFrame: clearTimer,
    nativeRuntimeScheduler: {
      ...Object.fromEntries(
        Object.entries(PRIORITIES).map(([name, level]) => [`unstable_${name}Priority`, level]),
      ),
      unstable_scheduleCallback: (priority, run) => post(run, priority),
      unstable_cancelCallback: cancel,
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
    /** Runs source as the phone's own code, and returns its value. */
    evaluate(source) {
      phoneScripts.add('evaluated');
      return vm.runInContext(source, global, { filename: 'evaluated' });
    },
    load(file) {
      phoneScripts.add(file);
      if (!scripts.has(file)) {
        scripts.set(file, new vm.Script(readFileSync(file, 'utf8'), { filename: file }));
      }
      scripts.get(file).runInContext(global);
    },
  };
}
