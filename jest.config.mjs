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

/** Reanimated is installed for react-native-bread alone, but Gesture Handler loads it if it can. */
function withoutReanimated(base) {
  return {
    ...base,
    testPathIgnorePatterns: [...base.testPathIgnorePatterns, '/compat/bread'],
    moduleNameMapper: {
      ...base.moduleNameMapper,
      // No such file exists, so `require` throws as it does for a missing package.
      '^react-native-(reanimated|worklets)($|/)': '<rootDir>/not-installed',
    },
  };
}

/** The comparison with react-native-bread, which mocks Reanimated and Worklets itself. */
function forBread(base) {
  return {
    ...base,
    resolver: 'react-native-reanimated/jest/resolver',
    testMatch: ['<rootDir>/tests/native/compat/bread*.test.tsx'],
    displayName: `${base.displayName} bread`,
  };
}

const platforms = [project('ios'), project('android')];

export default {
  projects: [...platforms.map(withoutReanimated), ...platforms.map(forBread)],
  // With a cold cache, the first test also waits for Babel to compile React Native.
  testTimeout: 60_000,
};
