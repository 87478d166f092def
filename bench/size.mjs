// The size of `toast` and `Toaster`: minified and gzipped by esbuild, with the peers left out.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const SOURCE = ['.tsx', '.ts', '.mjs', '.js', '.jsx', '.json'];
const siblings = (...platforms) =>
  platforms.flatMap((platform) => SOURCE.map((extension) => `.${platform}${extension}`));

// As Metro resolves for a phone. By default, esbuild would add the `browser` condition.
const phone = (platform) => ({
  resolveExtensions: [...siblings(platform, 'native'), ...SOURCE],
  platform: 'neutral',
  mainFields: ['browser', 'module', 'main'],
  conditions: ['react-native'],
});

const PLATFORMS = {
  ios: phone('ios'),
  android: phone('android'),
  web: { resolveExtensions: SOURCE },
};

const PEERS = ['react', 'react-dom', 'react-native', '@react-navigation/*'].concat(
  ['gesture-handler', 'reanimated', 'safe-area-context', 'screens', 'svg', 'worklets'].map(
    (name) => `react-native-${name}`,
  ),
);

/** Bundles `export { names } from 'from'` as an app in `folder` would get it, and returns bytes. */
export async function sizeOf({ names, from, platform, folder }) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from '${from}'`, resolveDir: folder },
    ...PLATFORMS[platform],
    bundle: true,
    minify: true,
    format: 'esm',
    jsx: 'automatic',
    loader: { '.js': 'jsx' },
    define: { 'process.env.NODE_ENV': '"production"', __DEV__: 'false' },
    external: PEERS,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const [{ contents, text }] = outputFiles;
  return { bytes: gzipSync(contents, { level: 9 }).length, text, metafile };
}
