// The native modules that are in the app. A method with no answer of its own does nothing.

/** The network's are among them, so that nothing can leave the test. */
const SILENT = [
  'AlertManager',
  'BlobModule',
  'DevSettings',
  'DeviceEventManager',
  'ImageLoader',
  'IntentAndroid',
  'LinkingManager',
  'LogBox',
  'NativeIdleCallbacksCxx',
  'Networking',
  'SoundManager',
  'WebSocketModule',
];

/** What ReactNativeFeatureFlagsOverridesOSSStable turns on, in one version or another. */
const FLAGS_ON = [
  'enableBridgelessArchitecture',
  'enableMicrotasks',
  'useModernRuntimeScheduler',
  'useSharedAnimatedBackend',
];

/** JavaScript uses these if they exist, and they do not. */
const MISSING_METHODS = ['queueAndExecuteBatchedOperations', 'then'];

function withIdleMethods(module) {
  const idle = (name) => (name === 'getConstants' ? () => ({}) : () => {});
  return new Proxy(module, {
    get: (own, name) => (name in own || MISSING_METHODS.includes(name) ? own[name] : idle(name)),
  });
}

function platformConstants({ platform, versions, device }) {
  const [major, minor, patch] = versions.reactNative.split('.').map(Number);
  const own =
    platform === 'ios'
      ? { osVersion: '26.0', systemName: 'iOS', interfaceIdiom: device.isPad ? 'pad' : 'phone' }
      : { Version: 36, Release: '16', uiMode: 'normal' };
  return { ...own, isTesting: false, reactNativeVersion: { major, minor, patch } };
}

function createModules(phone) {
  const { runtime, clock } = phone;
  const modules = {
    ...Object.fromEntries(SILENT.map((name) => [name, {}])),
    ...phone.system.modules,
    NativeAnimatedModule: phone.animated.module,
    NativeAnimatedTurboModule: phone.animated.module,
    NativeDOMCxx: phone.fabric.dom,
    NativeMicrotasksCxx: { queueMicrotask: runtime.queueMicrotask },
    // An app on 0.76 is built without it.
    ...(!phone.isBefore('0.77') && {
      NativePerformanceCxx: { now: () => clock.now, timeOrigin: () => clock.startDate },
    }),
    NativeReactNativeFeatureFlagsCxx: Object.fromEntries(
      FLAGS_ON.map((flag) => [flag, () => true]),
    ),
    PlatformConstants: { getConstants: () => platformConstants(phone) },
    SettingsManager: { getConstants: () => ({ settings: {} }) },
    SourceCode: { getConstants: () => ({ scriptURL: 'file:///app.bundle' }) },
    ExceptionsManager: {
      // The others have been logged already.
      reportException: ({ message, isFatal }) => isFatal && phone.fault(`Red box: ${message}`),
    },
    ...(phone.peers === 'present' && {
      RNCSafeAreaContext: phone.safeArea.module,
      RNGestureHandlerModule: phone.gestures.module,
      RNSModule: {},
    }),
  };
  return Object.fromEntries(
    Object.entries(modules).map(([name, module]) => [name, withIdleMethods(module)]),
  );
}

/** The interop layer for legacy views, which Gesture Handler 2 reads as it loads. */
const LEGACY_INTEROP = {
  RN$LegacyInterop_UIManager_getConstants: () => ({}),
  RN$LegacyInterop_UIManager_getConstantsForViewManager: () => null,
};

/** TurboModuleBinding. On 0.76, `nativeModuleProxy` holds only legacy modules, and these are not. */
export function createModuleGlobals(phone) {
  const modules = createModules(phone);
  const binding = phone.isBefore('0.77')
    ? { __turboModuleProxy: (name) => modules[name], nativeModuleProxy: {} }
    : { nativeModuleProxy: modules, RN$UnifiedNativeModuleProxy: true };
  return { ...binding, ...(phone.isBefore('0.82') && LEGACY_INTEROP) };
}
