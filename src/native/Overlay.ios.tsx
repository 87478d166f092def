import type { ReactNode } from 'react';
import { StyleSheet, TurboModuleRegistry, View } from 'react-native';
import { useSettings, useStore } from '../react/useStore';
import { screens } from './peers/screens.ios';
import type { NativeSettings } from './props';
import { touches } from './touches';

// A package can resolve though its native code is not in the app.
const FullWindowOverlay = TurboModuleRegistry.get('RNSModule')
  ? screens?.FullWindowOverlay
  : undefined;

// Before 4.11 an overlay hides the app from VoiceOver, so there it exists only while toasts do.
// The package does not export its version, but `featureFlags` arrived in 4.13.
const mayIdle = screens?.featureFlags !== undefined;

export function isAboveModals({ overlay }: NativeSettings): boolean {
  return FullWindowOverlay !== undefined && overlay !== false;
}

export function Overlay({ children }: { children: ReactNode }): ReactNode {
  const settings = useSettings(useStore());
  if (!FullWindowOverlay || !isAboveModals(settings) || !(children || mayIdle)) return children;

  // Mounting an overlay moves VoiceOver's focus, which is why it stays between toasts.
  return (
    <FullWindowOverlay unstable_accessibilityContainerViewIsModal={false}>
      <View collapsable={false} style={[StyleSheet.absoluteFill, touches.childrenOnly]}>
        {children}
      </View>
    </FullWindowOverlay>
  );
}
