// Everything in a package.json that follows from the table of entries.
import path from 'node:path';
import { entries } from '../entries.mjs';
import { resolveId, sources } from './sources.mjs';

function entryId({ subpath }) {
  const id = resolveId(subpath);
  if (sources.some((source) => source.isPlatformSibling && source.id.startsWith(`${id}.`))) {
    throw new Error(`src/${id} cannot have platform siblings: Metro takes \`exports\` literally.`);
  }
  return id;
}

function conditions(entry) {
  const built = (format) => `./dist/${format}/${entryId(entry)}.js`;
  return {
    'react-native': { import: built('native'), require: built('cjs') },
    import: built('esm'),
    require: built('cjs'),
  };
}

/** The fields that resolvers without `exports` read, for a package.json in the entry's folder. */
export function mainFields(entry) {
  const dist = path.posix.relative(entry.subpath, 'dist').replace(/^dist/, './dist');
  const id = entryId(entry);
  return {
    main: `${dist}/cjs/${id}.js`,
    module: `${dist}/esm/${id}.js`,
    types: `${dist}/cjs/${id}.d.ts`,
  };
}

/** The `sideEffects` field, for a package.json that has built code in the given folders. */
export function sideEffects(folders) {
  return entries
    .filter((entry) => entry.sideEffects)
    .flatMap((entry) => folders.map((folder) => `${folder}/${entryId(entry)}.js`));
}

/** Metro reads `exports` only from React Native 0.79. Before, a subpath has to be a real folder. */
export const fallbacks = entries
  .filter(({ subpath }) => subpath !== '.')
  .map((entry) => ({ entry, file: path.posix.join(entry.subpath, 'package.json') }));

/** It lies where its subpath says, so that it is found with `exports` or without. */
export const STYLES = 'dom/styles.css';

export const derivedFields = {
  ...mainFields({ subpath: '.' }),
  exports: {
    ...Object.fromEntries(entries.map((entry) => [entry.subpath, conditions(entry)])),
    [`./${STYLES}`]: `./${STYLES}`,
    './package.json': './package.json',
  },
  sideEffects: [...sideEffects(['./dist/cjs', './dist/esm', './dist/native']), `./${STYLES}`],
  // The source maps point into src/.
  files: ['dist', 'src', STYLES, ...fallbacks.map(({ file }) => file)],
};
