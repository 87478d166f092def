// A phone for a Metro bundle to run on. Everything in this folder stands in for native code.
import { createAnimated } from './animated/animated.mjs';
import { createClock } from './clock.mjs';
import { watchEvaluated } from './evaluated.mjs';
import { createFabric } from './views/fabric.mjs';
import { createFocus } from './focus.mjs';
import { createGestures } from './peers/gestures.mjs';
import { createLegacyViews } from './views/legacy.mjs';
import { createModuleGlobals } from './modules.mjs';
import { createRuntime } from './runtime.mjs';
import { createSafeArea } from './peers/safeArea.mjs';
import { createScreens } from './peers/screens.mjs';
import { createSystem } from './system.mjs';
import { createTouches } from './touches.mjs';
import { formsView } from './views/flattening.mjs';
import { createWindows } from './views/windows.mjs';

const USUAL_DEVICE = {
  fontScale: 1,
  isRtl: false,
  /** On Android, whether the app is drawn under the system's bars. */
  edgeToEdge: true,
  /** `adjustResize`, which does nothing under edge-to-edge. */
  resizesForKeyboard: true,
  reportsInsets: true,
  /** Older versions of Gesture Handler do not, inside an iOS overlay. */
  cancelsTouchesForGestures: true,
};

const PEER_VIEW = /^RN(S|C|GestureHandler)/;

export function isVersionBefore(version, own) {
  return own.localeCompare(version, 'en', { numeric: true }) < 0;
}

/**
 * @param {object} options
 * @param {string} options.bundle The file to run.
 * @param {'ios' | 'android'} options.platform
 * @param {'present' | 'absent' | 'unlinked'} options.peers
 * @param {'new' | 'legacy'} [options.architecture]
 * @param {boolean} [options.hasFunctionLocation] Whether Hermes has `getFunctionLocation`.
 */
export function createPhone({
  bundle,
  platform,
  peers,
  versions,
  device,
  system,
  architecture = 'new',
  hasFunctionLocation = true,
}) {
  const faults = [];
  const phone = {
    platform,
    peers,
    versions,
    hasFunctionLocation,
    device: { ...USUAL_DEVICE, ...device },
    clock: createClock(),
    faults,
    fault: (message) => void faults.push(message),
    counts: { views: 0, nodes: 0, animatedCalls: 0, focusMoves: 0 },
    isBefore: (version, own = versions.reactNative) => isVersionBefore(version, own),
  };
  const runtime = (phone.runtime = createRuntime(phone));
  phone.fabric = createFabric(phone);
  phone.system = createSystem(phone, system);
  phone.windows = createWindows(phone);
  phone.screens = createScreens(phone);
  phone.safeArea = createSafeArea(phone);
  phone.animated = createAnimated(phone);
  phone.gestures = createGestures(phone);
  phone.touches = createTouches(phone);
  phone.focus = createFocus(phone);
  const mounting = [phone.windows, phone.screens, phone.animated, phone.focus];
  if (architecture === 'legacy') mounting.push(createLegacyViews(phone));

  const hasComponent = (type) => peers === 'present' || !PEER_VIEW.test(type);

  phone.onMount = (changes) => {
    for (const view of [...changes.added, ...changes.updated.map(([updated]) => updated)]) {
      const wasNative = view.isNative;
      view.isNative = formsView(view);
      if (view.isNative && !wasNative) phone.counts.views += 1;
    }
    for (const { type, parent } of changes.added) {
      if (!hasComponent(type)) phone.fault(`Red box: there is no native component <${type}>`);
      if (type === 'RCTRawText' && !/Text/.test(parent.type)) phone.fault('Text outside a <Text>');
    }
    for (const part of mounting) part.onMount(changes);
  };
  phone.onLayout = phone.safeArea.onLayout;

  /** Lets both threads finish what they have begun. No time passes. */
  phone.flush = () => {
    runtime.runTasks();
    phone.animated.flush();
  };

  phone.wait = (ms) => {
    phone.flush();
    phone.clock.advance(ms, phone.flush);
  };

  phone.runApplication = (name, rootTag) => {
    const parameters = { rootTag, initialProps: {}, fabric: true };
    runtime.call(() => runtime.global.RN$AppRegistry.runApplication(name, parameters));
    phone.flush();
  };

  Object.assign(runtime.global, {
    nativeFabricUIManager: phone.fabric.uiManager,
    ...createModuleGlobals(phone),
    __nativeComponentRegistry__hasComponent: hasComponent,
    screensVersion: versions.screens,
  });
  phone.evaluated = watchEvaluated(runtime.global);
  runtime.load(bundle);
  phone.flush();
  return phone;
}
