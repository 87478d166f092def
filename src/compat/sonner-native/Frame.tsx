import type { ReactNode } from 'react';
import { Animated, StyleSheet, View } from 'react-native';
import { Card, type CardProps } from './Card';
import { slotStyle } from './look';
import { useWiggle } from './useWiggle';

function wigglesOf({ call, toaster: { autoWiggleOnUpdate: when } }: CardProps): number {
  const byUpdates = when === 'always' ? call.patches : when === 'toast-change' ? call.changes : 0;
  return (call.wiggles ?? 0) + (byUpdates ?? 0);
}

/**
 * The row takes a finger's press. Testing Library's `fireEvent.press` skips that `box-none` view,
 * and calls the nearest `onPress` prop instead, so this has one that nothing else reads.
 */
function Content(props: CardProps & { onPress?(): unknown }): ReactNode {
  return props.call.jsx || <Card {...props} />;
}

/** What lies around a card or custom content: the app's wrapper, the container and the wiggle. */
export function Frame(props: CardProps): ReactNode {
  const { state, call, toaster } = props;
  const { ToastWrapper } = toaster;
  const wiggle = useWiggle(wigglesOf(props));

  const frame = (
    <View style={[styles.around, slotStyle('toastContainer', call, toaster)]}>
      <Animated.View style={[styles.around, wiggle]}>
        <Content {...props} onPress={state.onPress} />
      </Animated.View>
    </View>
  );
  return ToastWrapper ? <ToastWrapper toastId={call.id}>{frame}</ToastWrapper> : frame;
}

const styles = StyleSheet.create({
  // A touch in the card's margins is the app's.
  around: { pointerEvents: 'box-none' },
});
