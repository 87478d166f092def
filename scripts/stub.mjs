import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot, writeText } from './project.mjs';

// It never runs. Tools that read a file's exports without running it do not follow the `require`.
const DEFAULT_EXPORT_HINT = '0 && (exports.default = undefined);\n';

/**
 * Writes the file that `require` gets for an entry. Metro and Jest take an `exports` target
 * literally, and choose a platform's file only for a path with no extension, such as the stub's.
 * It lies at the import path, for resolvers that do not read `exports`.
 */
export function writeStub(name) {
  const folder = name === 'index' ? 'dist' : name;
  const target = path.posix.relative(folder, `dist/cjs/${name}`).replace(/^\w/, './$&');
  const source = readFileSync(fromRoot('src/entries', `${name}.ts`), 'utf8');
  const hint = /\b(as|export) default\b/.test(source) ? DEFAULT_EXPORT_HINT : '';
  writeText(fromRoot(folder, 'index.js'), `module.exports = require('${target}');\n${hint}`);
}

/**
 * Writes an entry's types for `import`, as a copy of those for `require`. The copy imports the
 * shared declarations from dist/cjs, so the package holds them once.
 */
export function writeModuleTypes(name) {
  const source = readFileSync(fromRoot(`dist/cjs/${name}.d.ts`), 'utf8');
  const [from, to] = ['esm', 'cjs'].map((format) => path.posix.dirname(`/dist/${format}/${name}`));
  const moved = source.replaceAll(/(?<=(?:from |import |import\()")\.[^"]+/g, (specifier) =>
    path.posix.relative(from, path.posix.join(to, specifier)),
  );
  writeText(fromRoot(`dist/esm/${name}.d.mts`), moved);
}
