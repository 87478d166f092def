// The operating system: its settings, its keyboard and its status bar, and the modules that tell of them.

export function createSystem(phone, given) {
  const { runtime, platform } = phone;
  const isIos = platform === 'ios';
  const system = {
    appState: 'active',
    colorScheme: 'light',
    screenReader: false,
    reducedMotion: false,
    /** Android's "time to take action", in ms. */
    timeToAct: 0,
    keyboardTop: Infinity,
    hasAlert: false,
    ...given,
    spoken: [],
    statusBarCalls: [],
    androidToasts: [],
  };

  function dimensions() {
    const { width, height, fontScale, insets, edgeToEdge } = phone.device;
    const sized = (rest, by) => ({ width: width * by, height: rest * by, scale: 3, fontScale });
    if (isIos) return { window: sized(height, 1), screen: sized(height, 1) };
    const window = edgeToEdge ? height : height - insets.top - insets.bottom;
    return { windowPhysicalPixels: sized(window, 3), screenPhysicalPixels: sized(height, 3) };
  }

  const answer = (name) => (onAnswer) => runtime.call(onAnswer, system[name]);
  const announce = (text, options) => void system.spoken.push({ text, ...options });
  const record = (name) => (value) => void system.statusBarCalls.push([name, value]);

  system.modules = {
    DeviceInfo: { getConstants: () => ({ Dimensions: dimensions() }) },
    I18nManager: {
      getConstants: () => ({ isRTL: phone.device.isRtl, doLeftAndRightSwapInRTL: true }),
    },
    AppState: {
      getConstants: () => ({ initialAppState: system.appState }),
      getCurrentAppState: (onAnswer) =>
        runtime.call(() => onAnswer({ app_state: system.appState })),
    },
    Appearance: { getColorScheme: () => system.colorScheme },
    StatusBarManager: {
      getConstants: () => ({ HEIGHT: phone.device.insets.top }),
      ...Object.fromEntries(
        ['setHidden', 'setStyle', 'setColor', 'setTranslucent'].map((name) => [name, record(name)]),
      ),
    },
    ...(isIos
      ? {
          KeyboardObserver: {},
          AccessibilityManager: {
            getCurrentVoiceOverState: answer('screenReader'),
            getCurrentReduceMotionState: answer('reducedMotion'),
            announceForAccessibility: announce,
            announceForAccessibilityWithOptions: announce,
          },
        }
      : {
          AccessibilityInfo: {
            isTouchExplorationEnabled: answer('screenReader'),
            isReduceMotionEnabled: answer('reducedMotion'),
            announceForAccessibility: announce,
            getRecommendedTimeoutMillis: (ms, onAnswer) =>
              runtime.call(onAnswer, Math.max(ms, system.timeToAct)),
          },
          ToastAndroid: {
            getConstants: () => ({ SHORT: 0, LONG: 1, TOP: 49, CENTER: 17, BOTTOM: 81 }),
            showWithGravity: (...args) => void system.androidToasts.push(args),
          },
        }),
  };

  const EVENTS = {
    appState: (state) => ['appStateDidChange', { app_state: state }],
    colorScheme: (colorScheme) => ['appearanceChanged', { colorScheme }],
    screenReader: (isOn) => [isIos ? 'screenReaderChanged' : 'touchExplorationDidChange', isOn],
    reducedMotion: (isOn) => [isIos ? 'reduceMotionChanged' : 'reduceMotionDidChange', isOn],
  };

  system.set = (name, value) => {
    system[name] = value;
    if (EVENTS[name]) runtime.emit(...EVENTS[name](value));
  };

  system.setDevice = (device) => {
    Object.assign(phone.device, device);
    runtime.emit('didUpdateDimensions', dimensions());
    phone.fabric.layOut();
  };

  /** Android has only the `Did` events, and leaves the navigation bar out of the height. */
  system.sendKeyboard = (event, screenY) => {
    const { width, height, insets } = phone.device;
    if (!isIos && event.startsWith('Will')) return;
    const isShowing = event.endsWith('Show');
    system.keyboardTop = isShowing ? screenY : Infinity;
    phone.fabric.layOut();
    const own = isShowing ? height - screenY - (isIos ? 0 : insets.bottom) : 0;
    runtime.emit(`keyboard${event}`, {
      endCoordinates: { screenX: 0, screenY, width, height: own },
    });
  };

  return system;
}
