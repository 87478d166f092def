// A real React Navigation app: bottom tabs in a native stack, with a pushed and a modal screen.
import { createBottomTabNavigator, useBottomTabBarHeight } from '@react-navigation/bottom-tabs';
import {
  createNavigationContainerRef,
  NavigationContainer,
  useFocusEffect,
  useIsFocused,
} from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { useCallback, useRef } from 'react';
import { Pressable, Text, View } from 'react-native';
import { toast, Toaster, ToastPortal, useToastInsets } from 'react-native-melba';
import { useSafeAreaInsets } from 'react-native-safe-area-context';
import { describe, expect, test, vi } from 'vitest';
import {
  allowUnreadAnimatedValues,
  boxOf,
  cardBox,
  countCards,
  DEVICES,
  hasPeers,
  hasText,
  hideKeyboard,
  isInSight,
  isInstalled,
  isIos,
  lineageOf,
  PHONE,
  placeOf,
  render,
  setDevice,
  settle,
  showKeyboard,
  startedPhone,
  tap,
  textView,
  viewWithId,
} from '#phone';

const OFFSET = 8;
const KEYBOARD = 520;

const phoneAbortController = () => new (startedPhone().runtime.global.AbortController)();

// This component and this hook are the ones in docs/recipes.md.
function AboveTabBar({ children }) {
  const height = useBottomTabBarHeight() - useSafeAreaInsets().bottom;
  useToastInsets({ bottom: useIsFocused() ? Math.max(height, 0) : 0 });
  return children;
}

function useScreenSignal() {
  const visit = useRef(phoneAbortController());
  useFocusEffect(
    useCallback(() => {
      if (visit.current.signal.aborted) visit.current = phoneAbortController();
      return () => visit.current.abort();
    }, []),
  );
  return () => visit.current.signal;
}

function Page({ name, children }) {
  return (
    <View testID={name} style={{ flex: 1, justifyContent: 'center' }}>
      <Text>This is {name}</Text>
      {children}
    </View>
  );
}

/** Starts the app with what each screen holds, and returns its navigation. */
function startApp({ home, details, checkout, ...toasterProps } = {}) {
  // The navigators have them for each screen's transition and header.
  allowUnreadAnimatedValues();
  const [Stack, Tab] = [createNativeStackNavigator(), createBottomTabNavigator()];
  const navigation = createNavigationContainerRef();
  const tabs = () => (
    <Tab.Navigator screenLayout={({ children }) => <AboveTabBar>{children}</AboveTabBar>}>
      <Tab.Screen name="Home" options={{ tabBarButtonTestID: 'home-tab' }}>
        {() => <Page name="home">{home}</Page>}
      </Tab.Screen>
      <Tab.Screen name="Orders" options={{ tabBarButtonTestID: 'orders-tab' }}>
        {() => <Page name="orders" />}
      </Tab.Screen>
    </Tab.Navigator>
  );
  render(
    <>
      <NavigationContainer ref={navigation}>
        <Stack.Navigator screenOptions={{ headerShown: false }}>
          <Stack.Screen name="Tabs">{tabs}</Stack.Screen>
          <Stack.Screen name="Details">{() => <Page name="details">{details}</Page>}</Stack.Screen>
          <Stack.Screen name="Checkout" options={{ presentation: 'modal' }}>
            {() => <Page name="checkout">{checkout}</Page>}
          </Stack.Screen>
        </Stack.Navigator>
      </NavigationContainer>
      <Toaster position="bottom" {...toasterProps} />
    </>,
  );
  settle();
  return {
    open(name) {
      navigation.navigate(name);
      settle();
    },
    goBack() {
      navigation.goBack();
      settle();
    },
  };
}

function save(options) {
  toast('Saved', { duration: 0, ...options });
  settle();
}

function expectAbove(y) {
  settle();
  expect(isInSight('Saved')).toBe(true);
  expect(cardBox('Saved').bottom).toBeCloseTo(y - OFFSET, 0);
}

const tabBarTop = () => boxOf(viewWithId('home-tab')).top;
const isDrawnIn = (name) => lineageOf(textView('Saved')).includes(viewWithId(name));

describe.runIf(hasPeers && isInstalled('@react-navigation/native'))('React Navigation', () => {
  describe('the tab bar', () => {
    test('is just below a toast, and still takes a tap', () => {
      startApp();
      save();
      expect(tabBarTop()).toBeCloseTo(PHONE.height - PHONE.insets.bottom - 49, 0);
      expectAbove(tabBarTop());
      tap(viewWithId('orders-tab'));
      expectAbove(tabBarTop());
      expect(isInSight('This is orders')).toBe(true);
      expect(isInSight('This is home')).toBe(false);
    });

    test('is followed when the phone turns', () => {
      startApp();
      save();
      setDevice(DEVICES.landscape);
      settle();
      expect(tabBarTop()).toBeLessThan(DEVICES.landscape.height);
      expectAbove(tabBarTop());
    });

    test('is not added above the keyboard', () => {
      startApp();
      save();
      showKeyboard(KEYBOARD);
      expectAbove(KEYBOARD);
      hideKeyboard();
      expectAbove(tabBarTop());
    });

    test.each(['Details', 'Checkout'])('gets no room while %s covers it', (screen) => {
      const app = startApp();
      save();
      app.open(screen);
      expectAbove(PHONE.height - PHONE.insets.bottom);
      app.goBack();
      expectAbove(tabBarTop());
    });
  });

  describe('a modal screen', () => {
    test('is under a toast with no portal, whose action can be pressed', () => {
      const onPress = vi.fn();
      startApp().open('Checkout');
      save({ action: { label: 'Undo', onPress } });
      expect(isInSight('This is checkout')).toBe(true);
      expect(isInSight('This is home')).toBe(false);
      expect(isInSight('Saved')).toBe(true);
      expect(placeOf('Saved')).toBe(isIos ? 'overlay' : 'root');
      tap('Undo');
      expect(onPress).toHaveBeenCalledTimes(1);
    });

    test('hides a toast on iOS alone, once the overlay is off', () => {
      startApp({ overlay: false }).open('Checkout');
      save();
      expect(isInSight('Saved')).toBe(!isIos);
    });
  });

  describe('a portal in a covered screen', () => {
    const FocusedPortal = () => <ToastPortal active={useIsFocused()} />;

    test('keeps the toasts out of sight if it stays active', () => {
      startApp({ overlay: false, home: <ToastPortal /> }).open('Details');
      save();
      expect(isInSight('Saved')).toBe(false);
    });

    test('steps aside until its screen has the focus again', () => {
      const app = startApp({ overlay: false, home: <FocusedPortal /> });
      save();
      expect(isDrawnIn('home')).toBe(true);
      app.open('Details');
      expect(countCards()).toBe(1);
      expect(isDrawnIn('home')).toBe(false);
      expect(isInSight('Saved')).toBe(true);
      app.goBack();
      expect(isDrawnIn('home')).toBe(true);
      expect(isInSight('Saved')).toBe(true);
    });
  });

  describe("a toast with its screen's signal", () => {
    function SaveButton({ delay = 0, onClose }) {
      const screenSignal = useScreenSignal();
      const show = () => toast('Saved', { duration: 0, signal: screenSignal(), onClose });
      return (
        <Pressable onPress={() => startedPhone().runtime.global.setTimeout(show, delay)}>
          <Text>Save</Text>
        </Pressable>
      );
    }

    function pressSave() {
      tap('Save');
      settle();
    }

    test('closes when the user goes back, and other toasts stay', () => {
      const onClose = vi.fn();
      const app = startApp({ details: <SaveButton onClose={onClose} /> });
      app.open('Details');
      toast('Offline', { duration: 0, position: 'top' });
      pressSave();
      expect(isInSight('Saved')).toBe(true);
      app.goBack();
      expect(onClose.mock.calls).toEqual([['dismiss', expect.anything()]]);
      expect(hasText('Saved')).toBe(false);
      expect(isInSight('Offline')).toBe(true);
    });

    test('closes when another tab opens, and shows again on the next visit', () => {
      const app = startApp({ home: <SaveButton /> });
      pressSave();
      expect(isInSight('Saved')).toBe(true);
      app.open('Orders');
      expect(hasText('Saved')).toBe(false);
      app.open('Home');
      pressSave();
      expect(isInSight('Saved')).toBe(true);
    });

    test('never shows if it comes after the user has left', () => {
      const onClose = vi.fn();
      const app = startApp({ details: <SaveButton delay={500} onClose={onClose} /> });
      app.open('Details');
      tap('Save');
      app.goBack();
      expect(onClose).toHaveBeenCalledTimes(1);
      expect(countCards()).toBe(0);
    });
  });
});
