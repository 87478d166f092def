// A browser has no UI thread to hand the gesture to, so this is the default swipe.
import { Swipe } from './Swipe';

/**
 * Makes a swipe follow the finger on the UI thread, through react-native-gesture-handler.
 *
 * @example
 * <GestureHandlerRootView style={{ flex: 1 }}>
 *   <App />
 *   <Toaster swipeDriver={gestureHandlerSwipe} />
 * </GestureHandlerRootView>
 */
export const GestureSwipe = Swipe;
