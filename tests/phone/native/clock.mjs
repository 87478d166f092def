export const FRAME = 1000 / 60;

/** At an uptime of 0, a ScrollView believes that it has just stopped scrolling, and takes a tap. */
const UPTIME_AT_START = 1000;

/** Virtual time. JavaScript's timers and the native side's are kept apart, to be counted apart. */
export function createClock() {
  const alarms = new Map();
  let lastId = 0;

  const clock = {
    now: UPTIME_AT_START,
    /** The date at an uptime of 0, which the user can move. */
    startDate: Date.UTC(2030, 0, 1) - UPTIME_AT_START,
    set(ms, run, { isJs = false, repeats = false, followsDate = false } = {}) {
      const delay = Math.max(Number(ms) || 0, 0);
      alarms.set(++lastId, { at: clock.now + delay, delay, run, isJs, repeats, followsDate });
      return lastId;
    },
    clear: (id) => void alarms.delete(id),
    jsTimers: () => [...alarms].filter(([, { isJs }]) => isJs).map(([id]) => id),
    moveDate(ms) {
      clock.startDate += ms;
      for (const alarm of alarms.values()) if (alarm.followsDate) alarm.at -= ms;
    },
    advance(ms, afterEach = () => {}) {
      const end = clock.now + ms;
      for (;;) {
        let due;
        for (const pair of alarms) if (pair[1].at < (due?.[1].at ?? end + 1e-6)) due = pair;
        if (!due) break;
        const [id, alarm] = due;
        clock.now = Math.max(clock.now, Math.min(alarm.at, end));
        if (alarm.repeats) alarm.at = Math.max(alarm.at, clock.now) + Math.max(alarm.delay, 1);
        else alarms.delete(id);
        alarm.run();
        afterEach();
      }
      // A task that blocks the thread may have taken the clock past the end.
      clock.now = Math.max(clock.now, end);
    },
  };
  return clock;
}
