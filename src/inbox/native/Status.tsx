import { useEffect, type ReactNode, type RefObject } from 'react';
import {
  AccessibilityInfo,
  ActivityIndicator,
  Platform,
  Pressable,
  StyleSheet,
  Text,
  View,
} from 'react-native';
import type { InboxView } from '../react/useInboxView';
import { textStyleOf, type Theme } from './theme';

interface StatusProps {
  view: InboxView;
  theme: Theme;
}

const boxOf = ({ view, theme }: StatusProps) => [
  styles.box,
  { borderColor: theme.border },
  view.items.length === 0 && styles.alone,
];

export function Spinner(props: StatusProps): ReactNode {
  const { view, theme } = props;
  return (
    <View accessible role="progressbar" aria-label={view.labels.loading} style={boxOf(props)}>
      <ActivityIndicator aria-hidden color={theme.muted} />
      <Text style={[styles.text, textStyleOf(theme, 'muted')]}>{view.labels.loading}</Text>
    </View>
  );
}

/**
 * The spinner or the error under the list. It stays mounted while it is empty, because screen
 * readers announce changes only in a live region that was already there.
 */
export function Status(props: StatusProps & { region: RefObject<HTMLElement | null> }): ReactNode {
  const { view, theme, region } = props;
  const { status, labels } = view;
  const isWeb = Platform.OS === 'web';

  // iOS has no live regions, so on a phone the error is announced directly. Loading is announced
  // only after Retry, since the user did not ask for other loads.
  const announcement = status === 'error' ? labels.error : status === 'retrying' && labels.loading;
  useEffect(() => {
    if (announcement && !isWeb) AccessibilityInfo.announceForAccessibility(announcement);
  }, [announcement, isWeb]);

  function retry(): void {
    // The button unmounts during the retry, so focus moves to the region or it would be lost.
    region.current?.focus({ preventScroll: true });
    view.retry();
  }

  const liveRegion: object = {
    ref: region,
    'aria-live': 'polite',
    tabIndex: -1,
    style: { outlineWidth: 0 },
  };
  return (
    <View {...(isWeb && liveRegion)}>
      {status === 'error' ? (
        <View style={boxOf(props)}>
          <Text
            style={[
              styles.text,
              view.items.length === 0 && styles.centred,
              textStyleOf(theme, 'muted'),
            ]}
          >
            {labels.error}
          </Text>
          <Pressable
            role="button"
            onPress={retry}
            style={({ pressed }) => [styles.target, pressed && styles.pressed]}
          >
            <View style={[styles.button, { backgroundColor: theme.border }]}>
              <Text style={[styles.label, textStyleOf(theme, 'text')]}>{labels.retry}</Text>
            </View>
          </Pressable>
        </View>
      ) : (
        status && <Spinner view={view} theme={theme} />
      )}
    </View>
  );
}

const styles = StyleSheet.create({
  box: {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'center',
    gap: 10,
    minHeight: 56,
    paddingVertical: 10,
    paddingHorizontal: 16,
    borderTopWidth: StyleSheet.hairlineWidth,
  },
  alone: {
    flexDirection: 'column',
    minHeight: 126,
    paddingTop: 24,
    paddingBottom: 32,
    borderTopWidth: 0,
  },
  text: { flexShrink: 1, fontSize: 14, lineHeight: 20 },
  centred: { paddingHorizontal: 16, textAlign: 'center' },
  target: { marginVertical: -6, paddingVertical: 6 },
  pressed: { opacity: 0.6 },
  button: { paddingVertical: 6, paddingHorizontal: 12, borderRadius: 9 },
  label: { fontSize: 13, lineHeight: 20, fontWeight: '600' },
});
