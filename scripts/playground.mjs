// Exports the playground for the web, builds the DOM renderer's page into it, and serves both.
//   PLAYGROUND_DIR   the folder it is exported to
//   PLAYGROUND_PORT  the port; by default 8080, or any free one when that is taken
//   SKIP_EXPORT=1    serves what the folder already holds
import { existsSync } from 'node:fs';
import path from 'node:path';
import { EXPO_OFFLINE } from './expo.mjs';
import { fromRoot } from './project.mjs';
import { run } from './run.mjs';
import { serve } from './serve.mjs';

const DEFAULT_PORT = 8080;
const { PLAYGROUND_DIR, PLAYGROUND_PORT, SKIP_EXPORT } = process.env;
const folder = fromRoot(PLAYGROUND_DIR || '.cache/playground');

if (SKIP_EXPORT !== '1') {
  run('expo', ['export', '--platform', 'web', '--output-dir', folder], {
    cwd: fromRoot('example'),
    env: EXPO_OFFLINE,
  });
  run('vite', ['build', 'example/dom', '--outDir', path.join(folder, 'dom'), '--emptyOutDir']);
} else if (!existsSync(path.join(folder, 'index.html'))) {
  throw new Error(`SKIP_EXPORT is set, but ${folder} holds no export.`);
}

const { url } = await serve(folder, Number(PLAYGROUND_PORT || DEFAULT_PORT)).catch((error) => {
  if (error.code === 'EADDRINUSE' && !PLAYGROUND_PORT) return serve(folder);
  throw error;
});

console.log(`\nThe playground is at ${url}\nThe page for plain React is at ${url}dom/`);
