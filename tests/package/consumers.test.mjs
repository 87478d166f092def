import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import ts from 'typescript';
import { describe, expect, inject, test } from 'vitest';
import { fromRoot } from '../../scripts/project.mjs';
import { run } from '../../scripts/run.mjs';

const { app, library, tarball } = inject('installed');

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    format: 'esm',
    minify: true,
    write: false,
    logLevel: 'silent',
    external: ['react', 'react-dom', 'react-native'],
    ...options,
  });
  return outputFiles[0].text;
}

const EVERYTHING = "export * from 'react-native-melba'";
const OTHER_ENTRIES = /melba-island|melba\.inbox|Resend|AppRegistry|gesture-handler/;
const ON_PHONE = {
  platform: 'neutral',
  conditions: ['react-native'],
  external: ['react', 'react-dom', 'react-native', '../../peers/*'],
};
const inMode = (mode) => ({ define: { 'process.env.NODE_ENV': JSON.stringify(mode) } });

test('publint has no error or warning', () => {
  run('publint', ['run', tarball, '--strict'], { quiet: true });
});

test('the types are right under every module resolution', () => {
  run(
    'attw',
    [
      tarball,
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'dom/styles.css',
      'compat/sonner/dist/styles.css',
    ],
    {
      quiet: true,
    },
  );
});

test('a toast shows under the stock React Native Jest preset, with no optional peer', () => {
  cpSync(fromRoot('tests/package/stock-jest'), app, { recursive: true });
  run('jest', ['--testTimeout=120000'], { cwd: app, env: { NODE_ENV: 'test' }, quiet: true });
});

test('Node imports the ES modules by itself, once react-native means react-native-web', () => {
  cpSync(fromRoot('tests/package/node-esm'), app, { recursive: true });
  run('node', ['import.mjs'], { cwd: app, quiet: true });
});

test('plain Node loads ./dom and ./notify both ways, with no react-native', () => {
  cpSync(fromRoot('tests/package/node-esm'), app, { recursive: true });
  run('node', ['dom.mjs'], { cwd: app, quiet: true });
});

test('./dom and ./notify type-check without the types of React Native', () => {
  const entries = ['dom', 'notify'].map((name) => `${library}/dist/esm/${name}.d.mts`);
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const files = program.getSourceFiles().map(({ fileName }) => fileName);
  expect(files.filter((file) => file.includes('/dist/cjs/shared/'))).not.toEqual([]);
  expect(files.filter((file) => file.includes('/react-native/'))).toEqual([]);
});

test('the extras of ./dom are left out of an app that does not use them', async () => {
  const extras = /melba-inbox|melba-countdown/;
  expect(await bundle("export * from 'react-native-melba/dom'")).toMatch(extras);
  expect(await bundle("export { toast, Toaster } from 'react-native-melba/dom'")).not.toMatch(
    extras,
  );
});

test('the main entry holds nothing of the other entries', async () => {
  expect(await bundle(EVERYTHING)).not.toMatch(OTHER_ENTRIES);
});

// Metro does not tree-shake: an app gets the whole of each file that an entry leads to.
describe('on a phone, with nothing shaken out', () => {
  const whole = (subpath) =>
    bundle(`import 'react-native-melba${subpath}'`, {
      ...ON_PHONE,
      treeShaking: false,
      ignoreAnnotations: true,
    });

  test('the main entry holds nothing of the other entries', async () => {
    expect(await whole('')).toContain('melba-toast');
    expect(await whole('')).not.toMatch(OTHER_ENTRIES);
  });

  test.each(['/notify', '/countdown', '/testing'])('%s holds no renderer', async (subpath) => {
    expect(await whole(subpath)).not.toContain('melba-toast');
  });
});

test('./auto is kept by a bundler, though nothing is imported from it', async () => {
  const auto = "import 'react-native-melba/auto'";
  expect(await bundle(auto)).toContain('createRoot');
  expect(await bundle(auto, ON_PHONE)).toContain('setWrapperComponentProvider');
});

// Many Metro configs add `browser` for phones, and React Native's own keeps `react-native` for the web.
test('under both `react-native` and `browser`, file extensions choose the platform', async () => {
  const both = { ...ON_PHONE, platform: 'browser' };
  const native = { ...both, resolveExtensions: ['.native.js', '.js'] };
  expect(await bundle(EVERYTHING, native)).toContain('ToastAndroid');
  expect(await bundle(EVERYTHING, both)).not.toContain('ToastAndroid');
});

test('a web bundler meets no `require`', async () => {
  expect(await bundle(EVERYTHING)).not.toMatch(/\brequire\b/);
});

test("the app's bundler decides whether warnings stay", async () => {
  expect(await bundle(EVERYTHING, inMode('development'))).toContain('console.warn');
  expect(await bundle(EVERYTHING, inMode('production'))).not.toContain('console.warn');
});

test('importing `toast` alone leaves React and the renderer out', async () => {
  const importsReact = /(from|import)"react/;
  expect(await bundle(EVERYTHING)).toMatch(importsReact);
  expect(await bundle("export { toast } from 'react-native-melba'")).not.toMatch(importsReact);
});
