// Random calls and fingers. A failure prints its seed, and the fewest steps that still fail.
import * as fc from 'fast-check';
import { useEffect } from 'react';
import { Text } from 'react-native';
import { toast, Toaster, useToasts } from 'react-native-melba';
import { gestureHandlerSwipe } from 'react-native-melba/gesture-handler';
import { expect, test } from 'vitest';
import {
  allViews,
  expectToCloseIn,
  findProblems,
  hasPeers,
  idleLeftovers,
  pending,
  phone,
  render,
  settle,
  touch,
  viewsWithId,
  wait,
} from '#phone';

const SEEDS = [1, 2, 3];
const RUNS_A_SEED = 8;
/** Ends the search for fewer steps before the test times out and prints none. */
const MOST_TIME = 40_000;
const MOST_FINGERS = 3;
const LONGEST = 3000;
const TAP_OPEN_TIME = 10_000;
/** How long it may take to notice that the view under a finger has gone. */
const TIME_TO_NOTICE = 50;
const POSITIONS = ['top', 'bottom'];

const oneOf = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const index = fc.nat(7);
const id = oneOf(undefined, 'a', 'b');
const position = oneOf(...POSITIONS);
const button = (label) =>
  oneOf(undefined, { label, onPress() {} }, { label, onPress: () => false });

const options = some({
  type: oneOf('success', 'error', 'loading'),
  description: oneOf(undefined, 'Just now'),
  duration: oneOf(300, LONGEST),
  variant: oneOf('card', 'pill'),
  action: button('Undo'),
  cancel: button('Cancel'),
  closeButton: fc.boolean(),
  dismissible: fc.boolean(),
  progress: oneOf(undefined, 'timer', 0.5),
  position,
});

const toasterProps = some({
  max: fc.integer({ min: 1, max: 3 }),
  overflow: oneOf('replace', 'queue'),
  layout: oneOf('stack', 'list'),
  motion: oneOf('smooth', 'none'),
  usesGestureHandler: fc.constant(hasPeers),
});

const step = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});
const target = oneOf('card', 'button', 'button');
const distance = oneOf(0, 4, -30, 30, -200, 200);
const calls = [
  step(2, 'fire', oneOf('Saved', 'Sent'), id, options),
  step(1, 'fireCustom', id),
  step(3, 'upload', id),
];
const others = [
  step(3, 'endUpload', index, oneOf('resolve', 'reject')),
  step(4, 'update', index, options),
  step(1, 'dismiss', index),
  step(5, 'wait', oneOf(16, 100, 400, 1000)),
  step(4, 'touch', target, index),
  step(1, 'tap', target, index),
  step(3, 'move', index, distance, distance, oneOf(40, 400)),
  step(2, 'lift', index),
  step(1, 'cancelTouches'),
];

const upTo = (maxLength) => fc.array(fc.oneof(...calls, ...others), { maxLength, size: 'max' });

// A script begins with a finger on a toast that has arrived. Most then end soon, since later steps
// can mend or replace a toast that an earlier one left stuck.
const steps = fc
  .tuple(
    fc.array(fc.oneof(...calls), { minLength: 1, maxLength: 2 }),
    fc.tuple(fc.constant('touch'), target, index),
    fc.oneof(upTo(3), upTo(8), upTo(30)),
  )
  .map(([opening, firstTouch, rest]) => [...opening, ['wait', 400], firstTouch, ...rest]);

const pick = (list, index) => list[index % list.length];
const take = (list, index) => list.splice(index % list.length, 1)[0];

const TARGETS = {
  card: () => viewsWithId('melba-toast'),
  button: () => allViews(({ props }) => (props.role ?? props.accessibilityRole) === 'button'),
};

/** Mounts a Toaster, and returns a way to list its open toasts. */
function startApp({ usesGestureHandler, ...props }) {
  let open;
  function Watcher() {
    const toasts = useToasts();
    useEffect(() => void (open = toasts));
    return null;
  }
  const swipeDriver = usesGestureHandler ? gestureHandlerSwipe : undefined;
  render(
    <>
      <Watcher />
      <Toaster {...props} swipeDriver={swipeDriver} defaults={{ duration: LONGEST }} />
    </>,
  );
  return () => open;
}

/** Takes the steps, then ends the uploads and lifts the fingers. A step with no object is skipped. */
function play(script, openToasts) {
  const uploads = [];
  const fingers = [];

  function withToast(index, act) {
    const chosen = pick(openToasts(), index);
    if (chosen) act(chosen.id);
  }

  function land(kind, index) {
    const view = pick(TARGETS[kind](), index) ?? pick(TARGETS.card(), index);
    return view && fingers.length < MOST_FINGERS ? [touch(view)] : [];
  }

  const actions = {
    fire: (title, id, { type = 'success', ...rest }) =>
      toast[type](title, { id, duration: LONGEST, ...rest }),
    fireCustom: (id) => toast.custom(<Text>Custom</Text>, { id }),
    upload(id) {
      const upload = pending();
      const loading = { title: 'Uploading', cancel: { label: 'Cancel', onPress() {} } };
      toast.promise(upload.promise, { loading, success: 'Uploaded', error: 'Failed' }, { id });
      uploads.push(upload);
    },
    endUpload: (index, outcome) => take(uploads, index)?.[outcome](),
    update(index, patch) {
      // A loading toast with no duration would rightly stay.
      const time = patch.type === 'loading' && { duration: LONGEST };
      withToast(index, (id) => toast.update(id, { ...time, ...patch }));
    },
    dismiss: (index) => withToast(index, toast.dismiss),
    wait,
    touch: (kind, index) => fingers.push(...land(kind, index)),
    tap: (kind, index) => land(kind, index).forEach((finger) => finger.lift()),
    move: (index, x, y, ms) => pick(fingers, index)?.move({ x, y }, ms),
    lift: (index) => take(fingers, index)?.lift(),
    cancelTouches: () => fingers.splice(0).forEach((finger) => finger.cancel()),
  };

  for (const [name, ...args] of script) {
    actions[name](...args);
    phone();
  }
  for (const upload of uploads) upload.resolve();
  for (const finger of fingers) finger.lift();
}

/** The toasts that are shown close within their time, and then those that waited for them. */
function expectAllToClose(openToasts) {
  wait(TIME_TO_NOTICE + TAP_OPEN_TIME);
  while (openToasts().length > 0) {
    const shown = openToasts().filter(({ status }) => status === 'shown');
    expect(shown, 'shown while others wait').not.toHaveLength(0);
    wait(LONGEST);
    const overdue = shown.filter(({ id }) => toast.isActive(id));
    expect(overdue, 'open past their time').toHaveLength(0);
  }
}

async function check(props, script) {
  let problems;
  try {
    const openToasts = startApp(props);
    play(script, openToasts);
    expectAllToClose(openToasts);
    for (const position of POSITIONS) expectToCloseIn(LONGEST, toast('Later', { position }));
    settle();
    expect(idleLeftovers()).toEqual([]);
  } finally {
    // This also puts the phone away, so that the next run has a new one.
    problems = await findProblems();
  }
  expect(problems).toEqual([]);
}

test.each(SEEDS)('once every finger is up, all toasts close and nothing is left: seed %i', (seed) =>
  fc.assert(fc.asyncProperty(toasterProps, steps, check), {
    seed,
    unbiased: true,
    numRuns: RUNS_A_SEED,
    plugins: [fc.interruptAfterTimeLimit(MOST_TIME, { failOnInterrupt: true })],
  }),
);
