// Web apps with no React Native in them: Vite on React 18, and Next.js on the newest React.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { writeText } from '../project.mjs';
import { lazyToaster } from './lazy.mjs';
import { VISITS } from './next-browser.mjs';
import { nextSamples } from './next-samples.mjs';
import { atUrl, expectAbsent, expectToastInBrowser, inBrowser, pinned, runBin } from './steps.mjs';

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
    const { code } = nextSamples().find(({ file }) => file === 'samples/LazyApp.tsx');
    writeText(path.join(app, 'lazy/LazyApp.tsx'), code);
    runBin(app, 'tsc', []);
    runBin(app, 'vite', ['build']);
    await expectToastInBrowser(path.join(app, 'dist'));
    runBin(app, 'vite', ['build', 'lazy']);
    await inBrowser(path.join(app, 'lazy/dist'), lazyToaster);
  },
};

export const NO_TELEMETRY = { NEXT_TELEMETRY_DISABLED: '1' };

/** Serves the production build to this machine only, on a free port, while `visit` runs. */
export async function withNextServer(app, visit) {
  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname=127.0.0.1', '--port=0'];
  const env = { ...process.env, ...NO_TELEMETRY };
  const server = spawn(process.execPath, args, { cwd: app, env });
  let output = '';
  const started = new Promise((resolve, reject) => {
    server.on('error', reject).on('exit', () => reject(new Error('`next start` has stopped.')));
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => {
      output += text;
      if (output.includes('Ready')) resolve(output.match(/http:\/\/127\.0\.0\.1:\d+/)?.[0]);
    });
  });
  try {
    await visit(await started);
  } catch (error) {
    console.error(output);
    throw error;
  } finally {
    server.kill();
  }
}

export const nextApp = {
  template: 'next',
  dependencies: [
    ...pinned('react', 'react-dom', 'typescript', '@types/react', '@types/react-dom'),
    '@types/node@26.6.12',
    'next@16.5.2',
    'next-themes@0.4.6',
    'tailwindcss@4.3.5',
    '@tailwindcss/postcss@4.3.5',
  ],
  origins: ['pack'],
  async check(app) {
    expectAbsent(app, NATIVE);
    for (const { file, code } of nextSamples()) writeText(path.join(app, file), code);
    // The build also checks the samples against Next's real types.
    runBin(app, 'next', ['build'], NO_TELEMETRY);
    await withNextServer(app, async (url) => {
      for (const [route, visit] of Object.entries(VISITS)) await atUrl(url + route, visit);
    });
  },
};
