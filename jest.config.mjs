const project = (platform) => ({
  displayName: platform,
  preset: '@react-native/jest-preset',
  haste: { defaultPlatform: platform, platforms: [platform, 'native'] },
  roots: ['<rootDir>/src', '<rootDir>/tests'],
  testMatch: ['**/*.jest.test.tsx'],
  setupFilesAfterEnv: ['<rootDir>/tests/jest/setup.ts'],
  // The peers and the originals of the drop-ins run from their own source.
  transformIgnorePatterns: ['node_modules/(?!@?react-native|sonner-native)'],
  moduleNameMapper: {
    '^react-native-melba$': '<rootDir>/src/entries/index',
    '^react-native-melba/(.*)$': '<rootDir>/src/entries/$1',
  },
});

/** These originals need Reanimated's resolver in place of the preset's. */
const ON_REANIMATED = ['bread', 'sonner-native'];

const projectsFor = (platform) => [
  { ...project(platform), testPathIgnorePatterns: ON_REANIMATED.map((name) => `/compat/${name}`) },
  {
    ...project(platform),
    displayName: `${platform} reanimated`,
    testMatch: ON_REANIMATED.map((name) => `**/compat/${name}.jest.test.tsx`),
    resolver: 'react-native-reanimated/jest/resolver',
  },
];

export default {
  projects: ['ios', 'android'].flatMap(projectsFor),
  // By default Jest leaves one core free, and so on two cores it has one worker.
  maxWorkers: 2,
  // With a cold cache, the first test also waits for Babel to compile React Native.
  testTimeout: 60_000,
};
