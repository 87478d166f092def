import { defineConfig } from 'vitest/config';
import { fromRoot } from './scripts/project.mjs';
import { SETUPS } from './tests/phone/setups.mjs';

const onPhone = (platform, { name, include, ...setup }) => ({
  resolve: { alias: { '#phone': fromRoot('tests/phone/index.mjs') } },
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    name: `phone ${platform}, ${name}`,
    include,
    globalSetup: 'tests/phone/bundle/setup.mjs',
    setupFiles: 'tests/phone/setup.mjs',
    provide: { phone: { platform, ...setup } },
    testTimeout: 120_000,
    // Each test has a phone of its own, and a worker that stays keeps the bundle compiled.
    isolate: false,
  },
});

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        resolve: { extensions: ['.web.ts', '.ts', '.tsx', '.mjs', '.js'] },
        test: { name: 'core', include: ['tests/**/*.test.ts'] },
      },
      ...['ios', 'android'].flatMap((platform) => SETUPS.map((setup) => onPhone(platform, setup))),
      {
        test: {
          name: 'package',
          include: ['tests/package/*.test.mjs'],
          globalSetup: 'tests/package/install.mjs',
          testTimeout: 240_000,
        },
      },
    ],
  },
});
