// The six rules as invariants on the phone, under random calls, touches, focus, clock changes and
// slow renders. A failure prints its seed, and the fewest steps that still fail.
import * as fc from 'fast-check';
import { useEffect, useLayoutEffect } from 'react';
import { Pressable, Text, TextInput, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { expect, test } from 'vitest';
import {
  block,
  blur,
  boxOf,
  centreOf,
  findProblems,
  focus,
  focusedView,
  hasText,
  moveWallClock,
  pending,
  phone,
  phoneError,
  render,
  spoken,
  takeLogs,
  tap,
  touch,
  viewsWithId,
  wait,
} from '#phone';

const DURATION = 2000;
const oneOf = fc.constantFrom;
const id = oneOf('a', 'b', 'c', 'd');
const step = (weight, name, ...args) => ({ weight, arbitrary: fc.tuple(oneOf(name), ...args) });

const props = fc.record({ max: oneOf(1, 2, 3), overflow: oneOf('replace', 'queue') });
const steps = fc.array(
  fc.oneof(
    step(8, 'fire', id, oneOf(0, 0, 1500)),
    step(2, 'upload', id),
    step(2, 'endUpload', fc.boolean()),
    step(2, 'reword', id),
    step(3, 'touch', id),
    step(3, 'focus', id),
    step(2, 'letGo'),
    step(3, 'doubleTap'),
    step(1, 'breakContent', id),
    step(2, 'moveWallClock'),
    step(5, 'wait', oneOf(100, 700, 2500)),
  ),
  { minLength: 8, maxLength: 25, size: 'max' },
);

function createRun() {
  const now = () => phone().clock.now;
  const { clock } = phone();
  const calls = new Map();
  const [uploads, presses, broken] = [[], [], []];
  const effects = new Set();
  let [finger, count] = [undefined, 0];
  let inUse = {};

  const isInUse = (id) => Object.values(inUse).includes(id);
  const forget = (id) =>
    (inUse = Object.fromEntries(Object.entries(inUse).filter(([, held]) => held !== id)));
  const viewOf = (name, id) => toast.isActive(id) && viewsWithId(`${name} ${id}`).at(-1);

  function Content({ call }) {
    const { id } = call;
    if (!call.drawnAt) block(call.renderMs);
    useLayoutEffect(() => void Object.assign(call, { drawnAt: call.drawnAt ?? clock.now }), [call]);
    useEffect(() => {
      const effect = {};
      effects.add(effect);
      return () => {
        effects.delete(effect);
        if (isInUse(id)) broken.push(`2: ${id} was unmounted while in use`);
      };
    }, [id]);
    function onPress() {
      presses.push(id);
      forget(id);
      toast.dismiss(id);
    }
    return (
      <View testID={`card ${id}`} style={{ height: 90 }}>
        <Pressable testID={`button ${id}`} style={{ height: 30 }} onPress={onPress} />
        <View style={{ height: 30 }} />
        <TextInput testID={`field ${id}`} />
      </View>
    );
  }

  function begin(id, details) {
    const call = { id, name: `${id}${++count}`, ...details };
    calls.set(id, call);
    call.onClose = (reason) => {
      const isEarly = reason === 'timeout' && clock.now - call.drawnAt < DURATION - 1;
      if (isEarly) broken.push(`1: ${id} closed early`);
      if (isInUse(id) && reason !== 'error') broken.push(`2: ${id} closed with ${reason}`);
    };
    return call;
  }

  /** The app's own call may take the field or the button from under the user. */
  function replaceContent(id, fire) {
    if (isInUse(id)) actions.letGo();
    fire();
  }

  const actions = {
    fire(id, renderMs) {
      const call = begin(id, { renderMs });
      const options = { id, title: call.name, onClose: call.onClose };
      toast.custom(() => <Content call={call} />, options);
    },
    upload: (id) =>
      replaceContent(id, () => {
        const [call, request] = [begin(id), pending()];
        const messages = { loading: call.name, success: () => call.name, error: call.name };
        toast.promise(request.promise, messages, { id });
        uploads.push({ call, request });
      }),
    endUpload(isOk) {
      const { call, request } = uploads.shift() ?? {};
      if (call) call.hasFailed = !isOk;
      request?.resolve({ ok: isOk, status: isOk ? 200 : 500 });
    },
    reword(id) {
      const before = spoken().length;
      for (let frame = 0; frame < 10; frame++) {
        toast.update(id, { announcement: `Step ${++count}` });
        wait(16);
      }
      const heard = spoken().slice(before);
      const steps = heard.filter((text) => Number(text.slice('Step '.length)) > count - 10);
      if (steps.length > 1) broken.push(`5: ${id} was heard ${steps.length} times in 160 ms`);
    },
    touch(id) {
      wait(400);
      const card = viewOf('card', id);
      if (finger || !card || toast.getAll().find((it) => it.id === id).status !== 'shown') return;
      finger = touch(card);
      inUse.finger = id;
    },
    focus(id) {
      wait(400);
      const field = viewOf('field', id);
      if (!field || toast.getAll().find((it) => it.id === id).status !== 'shown') return;
      inUse.focus = id;
      focus(field);
    },
    letGo() {
      inUse = {};
      finger?.cancel();
      finger = undefined;
      if (focusedView()) blur(focusedView());
    },
    doubleTap() {
      wait(400);
      const front = toast.getAll().find(({ status }) => status === 'shown');
      const button = front && !finger && viewOf('button', front.id);
      if (!button) return;
      const [spot, before, start] = [centreOf(boxOf(button)), presses.length, now()];
      tap(spot);
      wait(150);
      const isQuick = now() - start <= 350;
      tap(spot);
      if (isQuick && presses.length > before + 1) broken.push(`3: ${presses.slice(before)} ran`);
    },
    breakContent: (id) =>
      replaceContent(id, () => {
        const fail = () => {
          throw phoneError('Broken');
        };
        toast.custom(fail, { id, title: begin(id).name });
      }),
    moveWallClock: () => moveWallClock(60_000),
    wait,
  };

  function check() {
    phone();
    for (const { id, title, type } of toast.getAll()) {
      const call = calls.get(id);
      if (title !== call.name) broken.push(`4: ${id} says ${title}, and not ${call.name}`);
      if (call.hasFailed && type !== 'error') broken.push(`4: ${id} failed, and is ${type}`);
    }
    if (!hasText('App')) broken.push('6: the app has unmounted');
    broken.push(...takeLogs().filter((log) => !log.includes('Broken')));
    expect(broken).toEqual([]);
  }

  function finish() {
    actions.letGo();
    while (uploads.length > 0) actions.endUpload(true);
    wait(10 * DURATION);
    check();
    expect(toast.getAll(), 'rule 1: every toast ends').toEqual([]);
    expect(effects.size, 'rule 5: every effect is cleaned up').toBe(0);
  }

  return { actions, check, finish };
}

async function play(given, script) {
  let problems;
  try {
    render(
      <>
        <Text>App</Text>
        <Toaster {...given} layout="list" motion="none" defaults={{ duration: DURATION }} />
      </>,
    );
    const { actions, check, finish } = createRun();
    for (const [name, ...args] of script) {
      actions[name](...args);
      check();
    }
    finish();
  } finally {
    // This also puts the phone away, so that the next run has a new one.
    problems = await findProblems();
  }
  expect(problems).toEqual([]);
}

test.each([1, 2, 3])('the six rules hold whatever the app and the user do: seed %i', (seed) =>
  fc.assert(fc.asyncProperty(props, steps, play), {
    seed,
    unbiased: true,
    numRuns: Number(process.env.RUNS ?? 10),
    plugins: [fc.interruptAfterTimeLimit(60_000, { failOnInterrupt: true })],
  }),
);
