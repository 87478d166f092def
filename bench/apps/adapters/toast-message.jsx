import Toast from 'react-native-toast-message';

export { View as Root } from 'react-native';

export const Toasts = () => <Toast position="top" />;

export const show = (title, duration) =>
  Toast.show({ type: 'success', text1: title, visibilityTime: duration });
