// The size of `toast` and `Toaster`: minified and gzipped by esbuild, with the peers left out.
import path from 'node:path';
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

/** An output file and those that it imports, but not by `import()`. */
function filesLoadedWith(metafile, name) {
  const imports = metafile.outputs[name].imports.filter(
    ({ kind, external }) => kind === 'import-statement' && !external,
  );
  return [...new Set([name, ...imports.flatMap((it) => filesLoadedWith(metafile, it.path))])];
}

/** Bundles `export { names } from 'from'` as an app in `folder` would, and measures its first load. */
export async function sizeOf({ names, from, platform, folder }) {
  const { outputFiles, metafile } = await build({
    splitting: true,
    outdir: 'out',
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
  const files = filesLoadedWith(metafile, 'out/stdin.js').map((name) =>
    outputFiles.find((file) => file.path === path.resolve(name)),
  );
  return {
    bytes: files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0),
    text: files.map(({ text }) => text).join(''),
  };
}
