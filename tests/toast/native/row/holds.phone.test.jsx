// However the view under a finger goes away, time runs again.
import { useState } from 'react';
import { Pressable, Text, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { gestureHandlerSwipe } from 'react-native-melba/gesture-handler';
import { describe, expect, test } from 'vitest';
import {
  expectToCloseIn,
  hasPeers,
  pending,
  render,
  settle,
  SETTLE_TIME,
  show,
  touch,
  wait,
} from '#phone';

/** A removed view reports nothing, so its absence is noticed within this long. */
const NOTICED = { late: 100 };

describe.each(['lift', 'cancel'])('after a finger is taken off by %s', (end) => {
  test('a Cancel button that went as its promise settled', () => {
    const upload = pending();
    const messages = {
      loading: { title: 'Uploading', cancel: { label: 'Cancel' } },
      success: 'Done',
    };
    show(() => toast.promise(upload.promise, messages, { id: 'a' }));
    const finger = touch('Cancel');
    upload.resolve();
    finger[end]();
    expectToCloseIn(4000, 'a', NOTICED);
    toast('Later', { id: 'b' });
    expectToCloseIn(4000, 'b');
  });

  test.each([
    ['a description', { description: 'Here' }],
    ['an action', { action: { label: 'Here' } }],
    ['an icon', { icon: 'Here' }],
  ])('%s that an update removed', (_, options) => {
    show(() => toast.loading('Saving', { id: 'a', ...options }));
    const finger = touch('Here');
    toast.success('Saved', { id: 'a' });
    finger[end]();
    expectToCloseIn(4000, 'a', NOTICED);
  });

  test('a button that its own content removed', () => {
    function Vanishing() {
      const [isGone, setGone] = useState(false);
      const button = (
        <Pressable onPressIn={() => setGone(true)}>
          <Text>Here</Text>
        </Pressable>
      );
      return <View>{isGone ? <Text>Gone</Text> : button}</View>;
    }
    show(() => toast.custom(<Vanishing />, { id: 'a' }));
    touch('Here')[end]();
    expectToCloseIn(4000 - SETTLE_TIME, 'a', NOTICED);
  });

  test('a card that grew tall enough to scroll', () => {
    show(() => toast('Log', { id: 'a' }));
    const finger = touch('Log');
    toast.update('a', { description: 'line\n'.repeat(90) });
    finger[end]();
    expectToCloseIn(4000 - SETTLE_TIME, 'a', NOTICED);
  });

  test('a row that renderHost stopped drawing', () => {
    const host = (isDrawn) => (
      <Toaster
        renderHost={({ toasts: [item], Row }) => (
          <View style={{ marginTop: 200 }}>{isDrawn && <Row toast={item} />}</View>
        )}
      />
    );
    render(host(true));
    toast('Saved', { id: 'a' });
    const finger = touch('Saved');
    render(host(false));
    finger[end]();
    expectToCloseIn(4000, 'a');
  });

  test.runIf(hasPeers)('a row whose swipe driver was changed', () => {
    show(() => toast('Saved', { id: 'a' }), { swipeDriver: gestureHandlerSwipe });
    const finger = touch('Saved');
    render(<Toaster />);
    finger[end]();
    expectToCloseIn(4000 - SETTLE_TIME, 'a');
  });

  test('content that keeps its touches to itself', () => {
    const keep = (event) => event.stopPropagation();
    const content = (
      <View onTouchEnd={keep} onTouchCancel={keep} onStartShouldSetResponder={() => true}>
        <Text>Here</Text>
      </View>
    );
    show(() => toast.custom(content, { id: 'a' }));
    touch('Here')[end]();
    expectToCloseIn(4000 - SETTLE_TIME, 'a');
  });
});

test.each([
  ['a button', () => toast('Moved', { id: 'a', duration: 4000, cancel: { label: 'Here' } })],
  ['a span of text', () => toast(<Text>Here</Text>, { id: 'a' })],
])('a finger that rests on %s holds the toast for as long as it likes', (_, fire) => {
  show(fire);
  const finger = touch('Here');
  wait(60_000);
  expect(toast.isActive('a')).toBe(true);
  finger.cancel();
  expectToCloseIn(4000 - SETTLE_TIME, 'a');
  settle();
});
