// What Hermes tells about a function, after its Function.cpp and HermesInternal.cpp. It keeps no
// source, so every function of one name and length has the same text.
import { Session } from 'node:inspector';
import { getCallSites } from 'node:util';

const sourceOf = Function.prototype.toString;
const isBuiltInOrBound = (fn) => /^function [^(]*\(\) \{ \[native code] }$/.test(sourceOf.call(fn));

function textOf(fn) {
  if (isBuiltInOrBound(fn)) return `function ${fn.name}() { [native code] }`;
  const parameters = Array.from({ length: fn.length }, (_, index) => `a${index}`);
  return `function ${fn.name}(${parameters.join(', ')}) { [bytecode] }`;
}

/** The names of the scripts that run on a phone. */
export const phoneScripts = new Set();

// A test's functions inherit from Node's prototype, and Vitest needs their source. So the answer
// depends on whose code asks: the first frame is this method, and the next is its caller.
Function.prototype.toString = {
  toString() {
    const [, caller] = getCallSites(2);
    return phoneScripts.has(caller?.scriptName) ? textOf(this) : sourceOf.call(this);
  },
}.toString;

const HANDED_OVER = Symbol.for('function to locate');
let inspector;

/** A session on the thread that it inspects answers before `post` returns. */
function ask(method, parameters) {
  if (!inspector) (inspector = new Session()).connect();
  let answer;
  inspector.post(method, parameters, (error, result) => (answer = { error, result }));
  if (answer.error) throw answer.error;
  return answer.result;
}

/** Hermes follows a bound function to its target. A built-in function has no place. */
function placeOf({ objectId }) {
  const { internalProperties = [] } = ask('Runtime.getProperties', {
    objectId,
    ownProperties: true,
  });
  const slot = (wanted) => internalProperties.find(({ name }) => name === wanted)?.value;
  const target = slot('[[TargetFunction]]');
  return target ? placeOf(target) : JSON.stringify(slot('[[FunctionLocation]]')?.value);
}

/** Only V8's inspector tells apart two functions whose source is the same text in two places. */
function findPlace(fn) {
  const objectGroup = 'hermes';
  const expression = `globalThis[Symbol.for('${HANDED_OVER.description}')]`;
  globalThis[HANDED_OVER] = fn;
  try {
    return placeOf(ask('Runtime.evaluate', { expression, objectGroup }).result);
  } finally {
    delete globalThis[HANDED_OVER];
    ask('Runtime.releaseObjectGroup', { objectGroup });
  }
}

const places = new WeakMap();
const offsets = new Map();

function locationOf(fn) {
  if (!places.has(fn)) places.set(fn, findPlace(fn));
  const place = places.get(fn);
  if (!place) return { isNative: true };
  if (!offsets.has(place)) offsets.set(place, offsets.size);
  return { isNative: false, segmentID: 0, virtualOffset: offsets.get(place) };
}

export function installHermes(global, { hasFunctionLocation }) {
  global.Function.prototype.toString = {
    toString() {
      return textOf(this);
    },
  }.toString;

  function getFunctionLocation(fn) {
    if (typeof fn === 'function') return locationOf(fn);
    throw new global.TypeError('Argument to HermesInternal.getFunctionLocation must be callable');
  }

  global.HermesInternal = {
    hasPromise: () => true,
    getRuntimeProperties: () => ({}),
    ...(hasFunctionLocation && { getFunctionLocation }),
  };
}
