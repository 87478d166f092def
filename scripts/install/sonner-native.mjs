// An Expo app that was written for sonner-native, and is switched by aliases alone.
import path from 'node:path';
import { expect } from '@playwright/test';
import { EXPO_OFFLINE } from '../expo.mjs';
import { mapFor } from './expo.mjs';
import { writeAliases } from './sonner.mjs';
import { expectAbsent, expectBuild, inBrowser, NATIVE_PEERS, pinned, runBin } from './steps.mjs';

const ITS_OTHER_PEERS = ['react-native-reanimated', 'react-native-svg', 'react-native-worklets'];

async function visit(page) {
  const press = (name) => page.getByRole('button', { name }).click();
  const toasts = page.getByTestId('melba-toast');

  await press('Delete');
  await expect(toasts.getByText('Deleted')).toBeInViewport({ ratio: 1 });
  await press('Undo');
  await expect(toasts).toHaveText([/Restored/]);
  await press('Close');
  await expect(page.getByText('Dismissed: photo')).toBeVisible();
  await expect(toasts).toHaveCount(0);

  await press('Upload');
  await expect(toasts).toHaveText(['Uploaded photo.jpg']);
}

export const sonnerNativeApp = {
  template: 'sonner-native',
  dependencies: [
    ...pinned('expo', 'react', 'react-dom', 'react-native', 'react-native-web'),
    ...pinned('typescript', '@types/react'),
    ...pinned(
      'jest',
      '@react-native/jest-preset',
      '@testing-library/react-native',
      'test-renderer',
    ),
  ],
  origins: ['pack'],
  async check(app) {
    expectAbsent(app, ['sonner-native', ...NATIVE_PEERS, ...ITS_OTHER_PEERS]);
    writeAliases(app, ['metro.config.js', 'sonner-native.d.ts']);
    runBin(app, 'tsc', []);

    runBin(app, 'expo', ['export', '--platform', 'all', '--source-maps'], EXPO_OFFLINE);
    expectBuild(mapFor(app, 'ios'), 'native esm');
    expectBuild(mapFor(app, 'android'), 'native esm');
    expectBuild(mapFor(app, 'web'), 'web esm');
    await inBrowser(path.join(app, 'dist'), visit);

    // With a cold cache, the test also waits for Babel to compile React Native.
    runBin(app, 'jest', ['--testTimeout=120000']);
  },
};
