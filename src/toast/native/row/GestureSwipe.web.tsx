// A browser has no UI thread to hand the gesture to, so the usual swipe serves.
export { Swipe as GestureSwipe } from './Swipe';
