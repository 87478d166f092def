// Puts the toasts above native modals on iOS, with `FullWindowOverlay` from react-native-screens.
// The version numbers in this file are that package's. Without it, and on Android, the toasts
// render in place, and a modal needs a `ToastPortal`.
import { useState, type ReactNode } from 'react';
import { AppState, Platform, StyleSheet, TurboModuleRegistry, View } from 'react-native';
import type { SystemState } from '../../core/state/state';
import { useSettings, useStore, useSystemState } from '../../react/useStore';
import { touches } from '../commonStyles';
import { screens } from '../peers/screens';
import type { NativeSettings } from '../props';

// A package can resolve though its native code is not in the app.
const isLinked = Platform.OS === 'ios' && TurboModuleRegistry.get('RNSModule');
// Each Android modal is a window of its own, and nothing can be rendered above it from outside.
const FullWindowOverlay = isLinked ? screens?.FullWindowOverlay : undefined;

// The package does not export its version, so old versions are detected by their exports. Any
// other, such as a later one that drops these flags, is assumed to behave like 4.21.
const flags = screens?.featureFlags?.experiment;
const isBefore4_13 = !flags && !('Tabs' in Object(screens));
const isBefore4_21 =
  !!flags &&
  'controlledBottomTabs' in flags &&
  !('iosPreventReattachmentOfDismissedScreens' in flags);

/**
 * Whether the overlay stays mounted while there are no toasts. It is covered by overlays that mount
 * later, so by default it mounts with its toasts. It stays in two cases: with VoiceOver on, because
 * mounting moves the focus, and before 4.21, where mounting fails under an alert or a full-screen
 * modal. Before 4.13 it never stays, because an empty one may hide the app from VoiceOver.
 */
function staysBetweenToasts({ screenReader }: SystemState): boolean {
  return !isBefore4_13 && (isBefore4_21 || screenReader === true);
}

function usesOverlay({ overlay }: NativeSettings): boolean {
  return FullWindowOverlay !== undefined && overlay !== false;
}

/** VoiceOver cannot reach the overlay while a modal is presented, so it needs the portal too. */
export function needsPortal(settings: NativeSettings, { screenReader }: SystemState): boolean {
  return !usesOverlay(settings) || screenReader === true;
}

export function Overlay({ children }: { children: ReactNode }): ReactNode {
  const store = useStore();
  const settings = useSettings(store);
  const system = useSystemState(store);
  const [wasMounted, setMounted] = useState(false);

  const isWanted = usesOverlay(settings) && (Boolean(children) || staysBetweenToasts(system));
  // iOS has no key window in the background, and up to 4.18 an overlay that mounts without one
  // never attaches. So it does not mount until the app is in the foreground.
  const isMounted = isWanted && (wasMounted || AppState.currentState !== 'background');
  if (isMounted !== wasMounted) setMounted(isMounted);
  // While the overlay is pending, nothing renders, or the toasts would be remounted inside it.
  if (!FullWindowOverlay || !isMounted) return !isWanted && children;

  // The overlay has no `pointerEvents` prop, so when it is empty this wrapper turns touches off.
  // Otherwise React Native's element inspector would select only the overlay.
  const outer = children ? touches.childrenOnly : touches.none;
  return (
    <View collapsable={false} style={[StyleSheet.absoluteFill, outer]}>
      <FullWindowOverlay unstable_accessibilityContainerViewIsModal={false}>
        <View collapsable={false} style={[StyleSheet.absoluteFill, touches.childrenOnly]}>
          {children}
        </View>
      </FullWindowOverlay>
    </View>
  );
}
