import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = path.resolve(fileURLToPath(import.meta.url), '../..');

export const fromRoot = (...parts) => path.resolve(root, ...parts);

export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

export function writeText(file, text) {
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, text);
}

export const writeJson = (file, value) => writeText(file, `${JSON.stringify(value, null, 2)}\n`);

export const manifest = readJson(fromRoot('package.json'));

/** The files of src/entries that are import paths, such as `index` and `compat/bread`. */
export const entryNames = () =>
  readdirSync(fromRoot('src/entries'), { recursive: true })
    .filter((file) => file.endsWith('.ts') && file !== 'stylesheet.ts')
    .map((file) => file.replaceAll(path.sep, '/').replace(/\.ts$/, ''))
    .sort();

/** Whether an entry is for plain React alone, and so has no bundle for phones. */
export const isWebOnly = (name) => ['dom', 'dom/lazy', 'compat/sonner'].includes(name);

/** An entry's key in `exports`. */
export const subpathOf = (name) => (name === 'index' ? '.' : `./${name}`);
