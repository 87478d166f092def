declare module 'sonner-native' {
  export * from 'react-native-melba/compat/sonner-native';
}
