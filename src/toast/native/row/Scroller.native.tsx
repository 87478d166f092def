// Lets a toast that is taller than the screen scroll.
//
// Putting a ScrollView around a toast mounts the toast again, and one around every toast would cost
// two native views each. So content that may have state gets an idle ScrollView from the start, and
// a plain card gets one when it needs it and is not in use.
import { useState, type Context, type ReactNode } from 'react';
import { Platform, ScrollView, StyleSheet } from 'react-native';
import { RADIUS_PT } from '../../react/card/palette';
import { useSnapshot, useStore } from '../../react/useStore';
import { touches } from '../commonStyles';
import type { ScrollerProps } from './Scroller.web';

/**
 * A scroll view takes every touch within its bounds, even with `box-none`, and so would block the
 * app beside narrow content. On iOS this moves those bounds off the screen; the children are still
 * hit, because the content view reaches beyond it (`betterHitTest` in RCTScrollViewComponentView).
 * Android treats a disabled view as `box-none` (TouchTargetHelper).
 */
const LETS_TOUCHES_THROUGH =
  Platform.OS === 'ios'
    ? { hitSlop: { left: -10_000, right: 10_000 } }
    : { accessibilityState: { disabled: true } };

/** Android keeps a view disabled when the prop is removed, so it has to be set to false. */
const TAKES_TOUCHES = { accessibilityState: { disabled: false } };

/** How far the content view reaches beyond an idle scroll view, which also keeps the shadow whole. */
const OVERHANG_PT = 32;

export function Scroller({ rowId, maxHeight, mayHaveState, children }: ScrollerProps): ReactNode {
  const scrolls = maxHeight !== undefined;
  // 'plain' is a card with no ScrollView, 'bare' is the app's content with none, and 'wrapped' is
  // either inside one. A wrapped toast stays wrapped, since unwrapping would remount it too.
  const [mode, setMode] = useState<'plain' | 'bare' | 'wrapped'>(
    mayHaveState ? 'wrapped' : 'plain',
  );
  const isWanted = mode === 'plain' ? scrolls || mayHaveState : mode === 'bare' && scrolls;
  const isBlocked = useSnapshot(useStore(), ({ inUse }) => isWanted && inUse.includes(rowId));
  if (isWanted && !isBlocked) setMode('wrapped');
  // Content that arrives while the toast is in use stays bare, to keep its state, until it must scroll.
  else if (mode === 'plain' && mayHaveState) setMode('bare');
  if (mode !== 'wrapped') return children;

  // Clearing this context keeps a `FlatList` in the content from warning that it is nested.
  const ScrollContext = (ScrollView as { Context?: Context<unknown> }).Context;
  return (
    <ScrollView
      scrollEnabled={scrolls}
      // By default, the first tap only closes the keyboard.
      keyboardShouldPersistTaps="always"
      // iOS scrolls the app to its top on a tap of the status bar only if no other view wants that.
      scrollsToTop={false}
      {...(scrolls ? TAKES_TOUCHES : LETS_TOUCHES_THROUGH)}
      style={scrolls ? [styles.scrolling, { maxHeight }] : [styles.idle, touches.childrenOnly]}
      contentContainerStyle={!scrolls && [styles.overhang, touches.childrenOnly]}
    >
      {ScrollContext ? (
        <ScrollContext.Provider value={null}>{children}</ScrollContext.Provider>
      ) : (
        children
      )}
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  scrolling: { borderRadius: RADIUS_PT },
  idle: { overflow: 'visible' },
  overhang: { margin: -OVERHANG_PT, padding: OVERHANG_PT },
});
