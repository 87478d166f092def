'use client';

export { GestureSwipe as gestureHandlerSwipe } from '../toast/native/row/GestureSwipe';
