import { createContext, useContext, useState, type ReactNode } from 'react';
import {
  Platform,
  StatusBar,
  StyleSheet,
  TurboModuleRegistry,
  useWindowDimensions,
  View,
} from 'react-native';
import { NO_INSETS as none } from '../../core/input/insets';
import type { Insets } from '../../core/types';
import { touches } from '../commonStyles';
import { safeArea } from '../peers/safeArea';

const InsetsContext = safeArea?.SafeAreaInsetsContext ?? createContext<Insets | null>(null);
// A package can resolve though its native code is not in the app.
const Listener = TurboModuleRegistry.get('RNCSafeAreaContext')
  ? safeArea?.SafeAreaListener
  : undefined;

interface Size {
  width: number;
  height: number;
}

const isLandscape = ({ width, height }: Size) => width > height;

/** The largest insets that a device of this shape has, so that a toast is never covered. */
function guessInsets(window: Size): Insets {
  const long = Math.max(window.width, window.height);
  const short = Math.min(window.width, window.height);
  if (Platform.OS === 'android') {
    const side = isLandscape(window) ? 48 : 0;
    return { top: StatusBar.currentHeight ?? 24, bottom: 48, left: side, right: side };
  }
  if (Platform.OS !== 'ios') return none;
  if (Platform.isPad) return { ...none, top: 32, bottom: 25 };
  const hasHomeButton = long / short < 2;
  if (hasHomeButton) return { ...none, top: 20 };
  return isLandscape(window)
    ? { top: 0, bottom: 21, left: 68, right: 68 }
    : { ...none, top: 68, bottom: 34 };
}

/** The insets at app start. They are never updated, so they are ignored after a rotation. */
function initialInsets(window: Size): Insets | undefined {
  const metrics = safeArea?.initialWindowMetrics;
  return metrics && isLandscape(metrics.frame) === isLandscape(window) ? metrics.insets : undefined;
}

interface SafeArea {
  insets: Insets & { isEstimate: boolean };
  /** The insets are those of the viewport itself, and not of the window or a provider. */
  isOwn: boolean;
  /** For the view that is measured: its props, and a child. */
  measureProps: object;
  measureView: ReactNode;
}

/**
 * Returns the safe area from the first source that has it: a measurement of the viewport, the app's
 * `SafeAreaProvider`, the insets at app start, or an estimate from the screen's shape.
 */
export function useInsets(): SafeArea {
  const window = useWindowDimensions();
  const provided = useContext(InsetsContext);
  const [measured, setMeasured] = useState<Insets>();
  const measure = ({ insets }: { insets: Insets }) => setMeasured(insets);

  // Before React Native 0.89 the prop is unknown, and so ignored.
  const measureProps = Listener
    ? {}
    : {
        experimental_onSafeAreaInsetsChange: (event: { nativeEvent: { insets: Insets } }) =>
          measure(event.nativeEvent),
      };
  const measureView = Listener && (
    <View style={[StyleSheet.absoluteFill, touches.none]}>
      <Listener onChange={measure} />
    </View>
  );

  const known = measured ?? provided ?? initialInsets(window);
  const insets = { ...(known ?? guessInsets(window)), isEstimate: !known };
  return { insets, isOwn: measured !== undefined, measureProps, measureView };
}
