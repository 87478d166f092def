import { readdirSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../project.mjs';

/**
 * @typedef {object} Source
 * @property {string} file Its absolute path.
 * @property {string} id Its path from src/ with no extension, such as `native/insets.ios`.
 * @property {boolean} isPlatformSibling Whether it replaces a web file on a phone.
 */

/** @type {Source[]} */
export const sources = readdirSync(fromRoot('src'), { recursive: true })
  .filter((name) => /(?<!\.d|\.test)\.tsx?$/.test(name))
  .map((name) => {
    const id = name.replaceAll(path.sep, '/').replace(/\.tsx?$/, '');
    const isPlatformSibling = /\.(native|ios|android)$/.test(id);
    return { file: fromRoot('src', name), id, isPlatformSibling };
  });

/** The id of the web file that an extensionless path from src/ stands for. */
export function resolveId(target) {
  const candidates = [target, path.posix.join(target, 'index')].map(path.posix.normalize);
  const id = candidates.find((candidate) => sources.some((source) => source.id === candidate));
  if (!id) throw new Error(`src/${target} is imported, but has no file for the web.`);
  return id;
}
