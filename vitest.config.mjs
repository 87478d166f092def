import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'core', include: ['tests/{core,notify}/**/*.test.ts'] } },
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
