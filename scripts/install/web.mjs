// Web apps with no React Native in them: Vite on React 18, and Next.js on the newest React.
import path from 'node:path';
import { expectAbsent, expectToastInBrowser, pinned, runBin } from './steps.mjs';

const NATIVE = ['react-native', 'react-native-web'];

export const viteApp = {
  template: 'vite',
  dependencies: [
    ...pinned('vite', 'typescript'),
    ...['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@18.3.1`),
  ],
  origins: ['pack'],
  async check(app) {
    expectAbsent(app, NATIVE);
    runBin(app, 'tsc', []);
    runBin(app, 'vite', ['build']);
    await expectToastInBrowser(path.join(app, 'dist'));
  },
};

export const nextApp = {
  template: 'next',
  dependencies: [...pinned('react', 'react-dom'), 'next@16.5.2'],
  origins: ['pack'],
  async check(app) {
    expectAbsent(app, NATIVE);
    runBin(app, 'next', ['build'], { NEXT_TELEMETRY_DISABLED: '1' });
    await expectToastInBrowser(path.join(app, 'out'));
  },
};
