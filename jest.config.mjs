const project = (platform) => ({
  displayName: platform,
  preset: '@react-native/jest-preset',
  haste: { defaultPlatform: platform, platforms: [platform, 'native'] },
  roots: ['<rootDir>/src', '<rootDir>/tests/native'],
  testMatch: ['<rootDir>/tests/native/**/*.test.{ts,tsx}'],
  // A file named for one platform is left out on the other.
  testPathIgnorePatterns: [`\\.${platform === 'ios' ? 'android' : 'ios'}\\.test\\.`],
  testEnvironment: '<rootDir>/tests/native/support/environment.mjs',
  setupFilesAfterEnv: ['<rootDir>/tests/native/support/setup.ts'],
  // The optional peers run from their own source.
  transformIgnorePatterns: ['node_modules/(?!@?react-native)'],
  moduleNameMapper: {
    '^react-native-melba$': '<rootDir>/src/index',
    '^react-native-melba/(.*)$': '<rootDir>/src/$1',
  },
});

export default {
  projects: [project('ios'), project('android')],
  // With a cold cache, the first test also waits for Babel to compile React Native.
  testTimeout: 60_000,
};
