import path from 'node:path';
import ts from 'typescript';
import { resolveId } from './sources.mjs';

/** Spells out the relative imports in the code built from `id`, as Node's ES modules require. */
export function addExtensions(code, id) {
  const folder = path.posix.dirname(id);
  const imports = ts.preProcessFile(code).importedFiles;

  // From the last to the first, so that the positions still to come stay right.
  return imports
    .filter(({ fileName }) => fileName.startsWith('.'))
    .reduceRight((text, { fileName, pos }) => {
      const target = path.posix.relative(folder, resolveId(path.posix.join(folder, fileName)));
      const specifier = `${target.startsWith('../') ? '' : './'}${target}.js`;
      const start = text.indexOf(fileName, pos);
      return text.slice(0, start) + specifier + text.slice(start + fileName.length);
    }, code);
}
