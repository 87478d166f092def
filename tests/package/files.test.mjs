import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from '@babel/core';
import { transform } from 'esbuild';
import { describe, expect, inject, test } from 'vitest';
import { entryNames, fromRoot, isWebOnly, readJson, subpathOf } from '../../scripts/project.mjs';

const { library, tarball } = inject('installed');
const packed = (...parts) => path.join(library, ...parts);
const read = (file) => readFileSync(file, 'utf8');
const filesLike = (pattern) => globSync(pattern, { cwd: library }).map((file) => packed(file));
const manifest = readJson(packed('package.json'));

test('the package has no runtime dependency', () => {
  expect(manifest.dependencies).toBeUndefined();
});

test('the tarball is at most 450,000 bytes', () => {
  expect(statSync(tarball).size).toBeLessThanOrEqual(450_000);
});

test('package.json exports each file of src/entries, and nothing else but its stylesheets and itself', () => {
  const expected = [
    ...entryNames().map(subpathOf),
    './dom/styles.css',
    './compat/sonner/dist/styles.css',
    './package.json',
  ];
  expect(Object.keys(manifest.exports).sort()).toEqual(expected.sort());
});

test('every entry can be found without `exports`', () => {
  for (const name of entryNames()) {
    const main = name === 'index' ? packed(manifest.main) : packed(name, 'index.js');
    expect(existsSync(main), main).toBe(true);
  }
});

test('the bundles hold the rules of styles.css', async () => {
  const chunks = ['dom-renderer', 'dom-extras'].map((name) =>
    packed(`dist/esm/shared/${name}.mjs`),
  );
  const sheets = chunks.flatMap((file) => read(file).match(/":not\(_ _\).*"/g));
  const options = { loader: 'css', minifyWhitespace: true };
  const { code } = await transform(read(packed('dom/styles.css')), options);
  expect(sheets.map((literal) => JSON.parse(literal)).join('')).toBe(code.trim());
});

/** The modules of src that a built file holds, each of which the bundler heads with its path. */
const modulesIn = (file) => read(file).match(/(?<=^\/\/ )src\/.*/gm) ?? [];

describe.each([
  ['esm', '.mjs'],
  ['esm', '.native.mjs'],
  ['cjs', '.js'],
  ['cjs', '.native.js'],
])('dist/%s/*%s', (format, suffix) => {
  const isNative = (file) => path.basename(file).includes('.native.');

  test('each module is in one file only', () => {
    const modules = filesLike(`dist/${format}/**/*${suffix}`)
      .filter((file) => isNative(file) === isNative(suffix))
      .flatMap((file) => [...new Set(modulesIn(file))]);
    expect(modules).not.toHaveLength(0);
    expect(modules).toEqual([...new Set(modules)]);
  });

  test("'use client' stays a directive", () => {
    const clients = entryNames()
      .filter((name) => !isWebOnly(name) || !isNative(suffix))
      .filter((name) => /^'use client'/m.test(read(fromRoot('src/entries', `${name}.ts`))));
    expect(clients).not.toHaveLength(0);
    for (const name of clients) {
      const code = read(packed('dist', format, name + suffix));
      expect(code, name).toMatch(/^("use strict";\s*)?"use client"/);
    }
  });
});

// Before Metro 0.82.5, a missing optional module shifts the other imports of its file, and the
// helpers that Babel adds count.
test.each([
  ['react-native-safe-area-context', 'safeArea.native.js'],
  ['react-native-screens', 'screens.ios.js'],
])('%s is required by %s alone, as its only import', (peer, name) => {
  const filename = packed('dist/peers', name);
  const users = filesLike('dist/**/*.{js,mjs}').filter((file) => read(file).includes(`"${peer}"`));
  expect(users).toEqual([filename]);
  const { code } = transformSync(read(filename), { filename });
  expect(code.match(/\brequire\(/g)).toHaveLength(1);
});
