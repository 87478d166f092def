// The two ends of the supported range and one version between, each with the tools and peers of its own time.
import { manifest } from '../project.mjs';
import { NATIVE_PEERS, pinned } from './steps.mjs';

const NEWEST = manifest.devDependencies['react-native'];

export const oldest = {
  dependencies: [
    'react@18.3.1',
    'react-native@0.76.9',
    '@react-native/babel-preset@0.76.9',
    '@react-native/metro-config@0.76.9',
    '@react-native-community/cli@15.0.1',
    '@testing-library/react-native@13.3.3',
    'jest@29.7.0',
    'react-test-renderer@18.3.1',
  ],
  peers: [
    'react-native-gesture-handler@2.20.2',
    'react-native-safe-area-context@4.12.0',
    'react-native-screens@4.4.0',
  ],
  jestPreset: 'react-native',
  // Its Metro does not read `exports`.
  format: 'cjs',
  shiftsImports: true,
};

/** The last version that has the Legacy Architecture, with the packages of Expo 54. */
export const middle = {
  dependencies: [
    'react@19.1.0',
    'react-native@0.81.5',
    '@react-native/babel-preset@0.81.5',
    '@react-native/metro-config@0.81.5',
    '@react-native-community/cli@20.0.0',
    '@testing-library/react-native@13.3.3',
    'jest@29.7.0',
    'react-test-renderer@19.1.0',
  ],
  peers: [
    'react-native-gesture-handler@2.28.0',
    'react-native-safe-area-context@5.6.2',
    'react-native-screens@4.16.0',
  ],
  jestPreset: 'react-native',
  format: 'esm',
  shiftsImports: false,
};

export const newest = {
  dependencies: [
    ...pinned(
      'react',
      'react-native',
      '@react-native/babel-preset',
      '@react-native/jest-preset',
      '@testing-library/react-native',
      'jest',
      'test-renderer',
    ),
    `@react-native/community-cli-plugin@${NEWEST}`,
    `@react-native/metro-config@${NEWEST}`,
    '@react-native-community/cli@21.1.2',
  ],
  peers: pinned(...NATIVE_PEERS),
  jestPreset: '@react-native/jest-preset',
  format: 'esm',
  shiftsImports: false,
};
