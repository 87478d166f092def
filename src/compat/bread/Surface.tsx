import type { ReactNode } from 'react';
import { I18nManager, StyleSheet, Text, View, type ViewStyle } from 'react-native';
import { useTheme } from './theme';
import type { ToastType } from './types';

interface SurfaceProps {
  type: ToastType;
  style?: ViewStyle;
  children: ReactNode;
}

/**
 * Bread renders custom content on an empty card, while our `toast.custom` has none. This adds it.
 */
export function Surface({ type, style, children }: SurfaceProps): ReactNode {
  const theme = useTheme();
  const isText = typeof children === 'string' || typeof children === 'number';

  return (
    <View
      style={[
        styles.surface,
        { backgroundColor: theme.colors[type]?.background },
        // `rtl` is for the built-in card: the app's own content keeps the app's direction.
        theme.rtl && { direction: I18nManager.isRTL ? 'rtl' : 'ltr' },
        theme.toastStyle,
        style,
      ]}
    >
      {isText ? <Text style={styles.text}>{children}</Text> : children}
    </View>
  );
}

const styles = StyleSheet.create({
  surface: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: 12,
    minHeight: 36,
    borderRadius: 16,
    borderCurve: 'continuous',
    overflow: 'hidden',
    boxShadow: '0 1px 3px #0000000f, 0 8px 24px -4px #00000024',
  },
  text: { flexShrink: 1, padding: 14, color: '#18181b' },
});
