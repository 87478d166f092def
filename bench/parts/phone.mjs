// What a phone is asked to do, on React Native's own JavaScript with the native side stood in for.
import assert from 'node:assert/strict';
import { manifest, readJson } from '../../scripts/project.mjs';
import { createPhone } from '../../tests/phone/native/phone.mjs';
import { DEVICES } from '../../tests/phone/user/devices.mjs';
import { bundlePhoneApp } from '../build/phone.mjs';
import { fromBench } from '../paths.mjs';
import { milliseconds, number, printTable } from '../report.mjs';
import { interleave, medianOf } from '../sampling.mjs';

/** Each key is one of the subjects of apps/phone.jsx. */
const SUBJECTS = {
  toaster: manifest.name,
  island: `${manifest.name}/island`,
  toastMessage: 'react-native-toast-message',
};
const SCENES = { 'One success toast with a description': 1, '20 toasts, 100 ms apart': 20 };
const INTERVAL = 100;
const UNTIL_GONE = 6000;
const WARM_UP_ROUNDS = 2;

function newPhone(bundle) {
  const { version } = readJson(fromBench('node_modules/react-native/package.json'));
  const versions = { reactNative: version };
  return createPhone({
    bundle,
    platform: 'ios',
    peers: 'absent',
    versions,
    device: DEVICES.island,
  });
}

/** Returns a function that tells the time spent in an object's method so far. */
function stopwatch(object, name) {
  const method = object[name];
  let spent = 0;
  object[name] = (...args) => {
    const start = performance.now();
    const result = method(...args);
    spent += performance.now() - start;
    return result;
  };
  return () => spent;
}

function play(bundle, subject, toasts) {
  const phone = newPhone(bundle);
  const inTasks = stopwatch(phone.runtime, 'runTasks');
  // Layout and mounting are native work on a device.
  const inCommits = stopwatch(phone.fabric.uiManager, 'completeRoot');
  const read = () => ({ ...phone.counts, time: inTasks() - inCommits() });

  const show = phone.runtime.global.choose(subject);
  phone.runApplication('App', 1);
  phone.wait(UNTIL_GONE);
  const before = read();
  for (let count = 1; count <= toasts; count++) {
    phone.runtime.call(show, `Saved ${count}`);
    phone.wait(INTERVAL);
  }
  phone.wait(UNTIL_GONE);

  assert.deepEqual(phone.faults, []);
  assert.ok(inCommits() > 0, 'React commits past the stopwatch.');
  return Object.fromEntries(
    Object.entries(read()).map(([name, sum]) => [name, sum - before[name]]),
  );
}

export async function measurePhone({ rounds }) {
  const bundle = await bundlePhoneApp();
  const subjects = Object.keys(SUBJECTS);
  for (const [scene, toasts] of Object.entries(SCENES)) {
    const measure = (subject) => play(bundle, subject, toasts);
    await interleave(subjects, WARM_UP_ROUNDS, measure);
    const samples = await interleave(subjects, rounds, measure);
    printTable(
      `${scene}, from call to gone, on iOS with no peers`,
      samples.map((runs, index) => ({
        Library: SUBJECTS[subjects[index]],
        'Native views made': number(medianOf(runs, 'views')),
        'Animated nodes made': number(medianOf(runs, 'nodes')),
        'Calls to the animated module': number(medianOf(runs, 'animatedCalls')),
        'JavaScript time': milliseconds(medianOf(runs, 'time')),
      })),
    );
  }
}
