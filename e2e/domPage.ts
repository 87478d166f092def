// Serves small apps of the DOM renderer to one page, on React's development build so that a
// warning from React fails the test.
import path from 'node:path';
import type { Page } from '@playwright/test';
import { buildSync } from 'esbuild';

const bundles = new Map<string, string>();

const ENTRIES = path.join(__dirname, '../src/entries');

const ALIASES = {
  // Gives an app that is written for `/dom` the other renderer.
  native: {
    'react-native-melba/dom': path.join(ENTRIES, 'index'),
    'react-native': 'react-native-web',
  },
  // Gives an app that is written for sonner the drop-in.
  'drop-in': { sonner: path.join(ENTRIES, 'compat/sonner') },
};

export function bundle(app: string, platform: 'browser' | 'node' = 'browser', renderer = 'dom') {
  const code =
    bundles.get(app + renderer) ??
    buildSync({
      entryPoints: [path.join(__dirname, 'apps', app)],
      alias: { 'react-native-melba': ENTRIES, ...ALIASES[renderer] },
      resolveExtensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.js'],
      define: { 'process.env.NODE_ENV': '"development"', global: 'globalThis' },
      jsx: 'automatic',
      platform,
      bundle: true,
      write: false,
    }).outputFiles[0].text;
  bundles.set(app + renderer, code);
  return code;
}

export async function openDomPage(page: Page, options = {}) {
  const { app = 'lab.tsx', html = '', css = '', headers = {}, renderer } = options;
  const files = {
    'index.html': [
      'text/html',
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Lab</title>
      <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
      <link rel="icon" href="app.css"><link rel="stylesheet" href="app.css">
      <div id="root">${html}</div><script src="app.js"></script>`,
    ],
    'app.css': ['text/css', css],
    'app.js': ['text/javascript', bundle(app, 'browser', renderer)],
  };
  await page.route('**/lab/*', (route) => {
    const [contentType, body] = files[path.basename(route.request().url())];
    return route.fulfill({ contentType, body, headers });
  });
  await page.goto('/lab/index.html');
}
