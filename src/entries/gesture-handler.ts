'use client';

export { GestureSwipe as gestureHandlerSwipe } from './GestureSwipe';
