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
import { textIn, type Look } from './look';

interface StatusProps {
  view: InboxView;
  look: Look;
}

const boxOf = ({ view, look }: StatusProps) => [
  styles.box,
  { borderColor: look.border },
  view.items.length === 0 && styles.alone,
];

export function Spinner(props: StatusProps): ReactNode {
  const { view, look } = props;
  return (
    <View accessible role="progressbar" aria-label={view.labels.loading} style={boxOf(props)}>
      <ActivityIndicator aria-hidden color={look.muted} />
      <Text style={[styles.text, textIn(look, 'muted')]}>{view.labels.loading}</Text>
    </View>
  );
}

/** Stays mounted while it is blank, since screen readers speak only changes to a known region. */
export function Status(props: StatusProps & { region: RefObject<HTMLElement | null> }): ReactNode {
  const { view, look, region } = props;
  const { status, labels } = view;
  const isWeb = Platform.OS === 'web';

  // iOS has no live regions. Loads that the user did not ask for are not announced.
  const news = status === 'error' ? labels.error : status === 'retrying' && labels.loading;
  useEffect(() => {
    if (news && !isWeb) AccessibilityInfo.announceForAccessibility(news);
  }, [news, isWeb]);

  function retry(): void {
    // The button is about to go, and would take the focus with it.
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
            style={[styles.text, view.items.length === 0 && styles.centred, textIn(look, 'muted')]}
          >
            {labels.error}
          </Text>
          <Pressable
            role="button"
            onPress={retry}
            style={({ pressed }) => [styles.target, pressed && styles.pressed]}
          >
            <View style={[styles.button, { backgroundColor: look.border }]}>
              <Text style={[styles.label, textIn(look, 'text')]}>{labels.retry}</Text>
            </View>
          </Pressable>
        </View>
      ) : (
        status && <Spinner view={view} look={look} />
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
