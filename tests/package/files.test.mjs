import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { transformSync } from '@babel/core';
import { describe, expect, inject, test } from 'vitest';
import { fallbacks } from '../../scripts/build/manifest.mjs';
import { sources } from '../../scripts/build/sources.mjs';
import { readJson } from '../../scripts/project.mjs';

const { library } = inject('installed');
const packed = (...parts) => path.join(library, ...parts);
const read = (file) => readFileSync(file, 'utf8');

test('the package has no runtime dependency', () => {
  expect(readJson(packed('package.json')).dependencies).toBeUndefined();
});

test('every entry can be found without `exports`', () => {
  for (const file of ['package.json', ...fallbacks.map(({ file }) => file)]) {
    const main = packed(path.dirname(file), readJson(packed(file)).main);
    expect(existsSync(main), main).toBe(true);
  }
});

describe.each(['cjs', 'esm', 'native'])('dist/%s', (format) => {
  test('every source map leads to a file in the package', () => {
    const folder = packed('dist', format);
    const modules = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
    expect(modules).not.toHaveLength(0);
    for (const name of modules) {
      const map = path.join(folder, `${name}.map`);
      expect(existsSync(path.join(path.dirname(map), readJson(map).sources[0])), map).toBe(true);
    }
  });

  test("'use client' stays a directive", () => {
    const clients = sources.filter(
      ({ file, isPlatformSibling }) => !isPlatformSibling && /^'use client'/m.test(read(file)),
    );
    expect(clients).not.toHaveLength(0);
    for (const { id } of clients) {
      const code = read(packed('dist', format, `${id}.js`)).replace(/^\/\/.*\n/gm, '');
      expect(code, id).toMatch(/^("use strict";\s*)?'use client'/);
    }
  });
});

// Before Metro 0.82.5, a missing optional module shifts the other imports of its file, and the
// helpers that Babel adds count.
test.each(['cjs', 'native'])("an optional peer is its file's only import in dist/%s", (format) => {
  const peers = sources.filter(
    ({ id, isPlatformSibling }) => isPlatformSibling && id.startsWith('native/peers/'),
  );
  expect(peers).not.toHaveLength(0);
  for (const { id } of peers) {
    const filename = packed('dist', format, `${id}.js`);
    const { code } = transformSync(read(filename), { filename });
    expect(code.match(/\brequire\(/g), id).toHaveLength(1);
  }
});
