import { I18nManager, Platform } from 'react-native';

export function isAppRtl(): boolean {
  return Platform.OS === 'web' ? globalThis.document?.dir === 'rtl' : I18nManager.isRTL;
}
