// Runs with their own PLAYGROUND_PORT do not disturb each other. See scripts/playground.mjs.
import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.mjs';

const port = process.env.PLAYGROUND_PORT || '8090';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL, launchOptions: await chromiumOptions(), screenshot: 'only-on-failure' },
  webServer: {
    command: 'node scripts/playground.mjs',
    url: baseURL,
    env: {
      PLAYGROUND_PORT: port,
      PLAYGROUND_DIR: process.env.PLAYGROUND_DIR || `.cache/e2e-${port}`,
    },
    timeout: 300_000,
  },
});
