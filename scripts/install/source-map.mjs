// A release bundle names no files, but its source map does.
import { manifest, readJson } from '../project.mjs';

/** A source's path inside the installed library, or undefined if it is not the library's. */
export const libraryFile = (source) =>
  source.replaceAll('\\', '/').split(`node_modules/${manifest.name}/`)[1];

export const sourcesOf = ({ sources, sections }) =>
  sources ?? sections.flatMap(({ map }) => sourcesOf(map));

/** The library's files in a bundle, such as `dist/cjs/index.js`. */
export const libraryFiles = (mapFile) =>
  sourcesOf(readJson(mapFile)).flatMap((source) => libraryFile(source) ?? []);
