// Playwright only runs these tests. Its own builds of Firefox and WebKit are not needed.
import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../../test-results/browsers',
  globalSetup: './install.ts',
  workers: 1,
  timeout: 90_000,
  reporter: 'list',
  projects: ['firefox', 'webkit'].flatMap((engine) =>
    ['native', 'dom'].map((renderer) => ({
      name: `${engine}-${renderer}`,
      use: { engine, renderer },
    })),
  ),
});
