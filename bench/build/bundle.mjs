import { build } from 'esbuild';

/** Bundles for a browser as an app's production build would. */
export const bundle = (options) =>
  build({
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
    ...options,
  });
