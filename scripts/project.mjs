import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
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
