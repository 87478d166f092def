import { useState, type ReactNode } from 'react';
import { AppState, Platform, StyleSheet, TurboModuleRegistry, View } from 'react-native';
import type { SystemState } from '../../core/state/state';
import { useSettings, useStore, useSystemState } from '../../react/useStore';
import { touches } from '../commonStyles';
import { screens } from '../peers/screens';
import type { NativeSettings } from '../props';

// A package can resolve though its native code is not in the app.
const isLinked = Platform.OS === 'ios' && TurboModuleRegistry.get('RNSModule');
// Each Android modal is a window of its own, and nothing can be drawn above it from outside.
const FullWindowOverlay = isLinked ? screens?.FullWindowOverlay : undefined;

// The package does not export its version. So an old one is known by something that it has, and any
// other, such as a later one that drops its flags, is taken to behave as today's does.
const flags = screens?.featureFlags?.experiment;
const isBefore4_13 = !flags && !('Tabs' in Object(screens));
const isBefore4_21 =
  !!flags &&
  'controlledBottomTabs' in flags &&
  !('iosPreventReattachmentOfDismissedScreens' in flags);

/**
 * An overlay lies under those that are mounted after it, so it is best mounted with its toasts.
 * But that moves VoiceOver's focus, and before 4.21 it fails under an alert or a full-screen modal.
 * Before 4.13 there is no choice, since an idle one may hide the app from VoiceOver.
 */
function staysBetweenToasts({ screenReader }: SystemState): boolean {
  return !isBefore4_13 && (isBefore4_21 || screenReader === true);
}

function usesOverlay({ overlay }: NativeSettings): boolean {
  return FullWindowOverlay !== undefined && overlay !== false;
}

/** A presented modal keeps VoiceOver from the overlay beside it. */
export function needsPortal(settings: NativeSettings, { screenReader }: SystemState): boolean {
  return !usesOverlay(settings) || screenReader === true;
}

export function Overlay({ children }: { children: ReactNode }): ReactNode {
  const store = useStore();
  const settings = useSettings(store);
  const system = useSystemState(store);
  const [wasMounted, setMounted] = useState(false);

  const isWanted = usesOverlay(settings) && (Boolean(children) || staysBetweenToasts(system));
  // In the background there is no key window, and up to 4.18 an overlay never looks for one again.
  const isMounted = isWanted && (wasMounted || AppState.currentState !== 'background');
  if (isMounted !== wasMounted) setMounted(isMounted);
  // Toasts wait for an overlay that is to come, or they would be mounted a second time in it.
  if (!FullWindowOverlay || !isMounted) return !isWanted && children;

  // The overlay takes no `pointerEvents`, and would be all that the element inspector finds.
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
