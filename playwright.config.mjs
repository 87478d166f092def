// Runs with their own PLAYGROUND_PORT do not disturb each other. See scripts/playground.mjs.
import { defineConfig } from '@playwright/test';
import { chromiumOptions, quickChromiumOptions } from './scripts/chromium.mjs';

const port = process.env.PLAYGROUND_PORT || '8090';
const baseURL = `http://127.0.0.1:${port}`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  fullyParallel: true,
  // A test mostly waits for animations, so two workers would leave half of two cores idle.
  workers: 4,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL, launchOptions: await quickChromiumOptions(), screenshot: 'only-on-failure' },
  // The tests in a `browser` folder run against both renderers, so that the two cannot drift apart.
  projects: [
    { name: 'native', testMatch: '**/{browser,native,playground}/*.spec.ts' },
    { name: 'dom', testMatch: '**/{browser,dom}/*.spec.ts', use: { renderer: 'dom' } },
    // A headless shell has no notifications.
    {
      name: 'notify',
      testMatch: '**/channels/*.spec.ts',
      use: { renderer: 'dom', launchOptions: await chromiumOptions() },
    },
  ],
  webServer: {
    command: 'node scripts/playground.mjs',
    url: baseURL,
    env: {
      PLAYGROUND_PORT: port,
      PLAYGROUND_DIR: process.env.PLAYGROUND_DIR || `.cache/e2e-${port}`,
    },
    timeout: 300_000,
    reuseExistingServer: process.env.SKIP_EXPORT === '1',
  },
});
