module.exports = {
  preset: '@react-native/jest-preset',
  moduleNameMapper: { '^sonner-native$': 'react-native-melba/compat/sonner-native' },
};
