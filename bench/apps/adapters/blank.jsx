export { View as Root } from 'react-native';

export const Toasts = () => null;

export const show = () => {};
