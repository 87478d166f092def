// An app that is written for sonner and has it installed, switched by the manual's aliases alone.
import path from 'node:path';
import { expect } from '@playwright/test';
import { writeText } from '../project.mjs';
import { samplesOf } from './samples.mjs';
import { atUrl, inBrowser, pinned, runBin } from './steps.mjs';
import { nextApp, NO_TELEMETRY, withNextServer } from './web.mjs';

/** Adds these files to the app, from the manual's samples that start with a comment naming them. */
export function writeAliases(app, files) {
  const samples = samplesOf('docs/migrating-from-sonner.md');
  for (const file of files) {
    const { code } = samples.find((sample) => sample.code.startsWith(`// ${file}\n`));
    writeText(path.join(app, file), code);
  }
}

async function undoAboveDialog(page) {
  await page.getByRole('button', { name: 'Delete' }).click();
  const toast = page.locator(
    '[data-melba-toaster] [data-sonner-toaster].toaster [data-sonner-toast]',
  );
  await expect(toast).toBeInViewport({ ratio: 1 });
  await expect(toast).toHaveCSS('background-color', 'rgb(255, 250, 245)');
  await expect(toast).toHaveCSS('border-radius', '10px');
  await expect(toast).toHaveCSS('padding', '16px');
  await expect(toast.getByTestId('own-icon')).toHaveCSS('width', '16px');
  await expect(toast.getByText('One note')).toHaveCSS('font-style', 'italic');

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('[data-sonner-toaster]')).toHaveAttribute('data-sonner-theme', 'dark');
  await expect(toast).toHaveCSS('background-color', 'rgb(16, 20, 24)');

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(toast).toHaveText(['Restored']);
  await expect(page.getByRole('dialog')).toHaveCount(1);
}

export const sonnerApp = {
  template: 'sonner',
  dependencies: [
    ...nextApp.dependencies,
    ...pinned('sonner', '@radix-ui/react-dialog', 'vite', 'jest'),
    'jest-environment-jsdom@30.5.2',
    '@testing-library/dom@10.4.1',
    '@testing-library/react@16.3.2',
  ],
  origins: ['pack'],
  async check(app) {
    writeAliases(app, ['vite.config.mjs', 'next.config.mjs', 'jest.config.js']);
    runBin(app, 'jest', ['toast.test.js']);
    for (const bundler of ['--turbopack', '--webpack']) {
      runBin(app, 'next', ['build', bundler], NO_TELEMETRY);
      await withNextServer(app, (url) => atUrl(url, undoAboveDialog));
    }
    runBin(app, 'vite', ['build', 'vite', '--config', 'vite.config.mjs']);
    await inBrowser(path.join(app, 'vite/dist'), undoAboveDialog);
  },
};
