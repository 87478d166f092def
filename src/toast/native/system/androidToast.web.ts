// react-native-web does not export `ToastAndroid`.
export const showAndroidToast: typeof import('./androidToast.native').showAndroidToast = () =>
  false;
