// Before Metro 0.82.5, a missing optional module is left out of its importer's dependency map.
// The code keeps its indexes, so each later import of that file gets the wrong module.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { readJson } from '../project.mjs';
import { libraryFile } from './source-map.mjs';

const MODULE = /^__d\(function ([^]*?)^\},\d+,(\[.*\])\);$/gm;

/** The library's modules in an unminified bundle, each with the indexes that its code uses. */
function readModules(bundle) {
  const text = readFileSync(bundle, 'utf8');
  const sourceMap = new SourceMap(readJson(`${bundle}.map`));

  return [...text.matchAll(MODULE)].flatMap(({ 0: whole, 1: code, 2: map, index }) => {
    const line = text.slice(0, index + whole.length).split('\n').length - 1;
    const file = libraryFile(sourceMap.findEntry(line, 0).originalSource);
    if (!file) return [];
    const uses = [...code.matchAll(/_dependencyMap\[(\d+)\]/g)].map(([, use]) => Number(use));
    return { file, dependencies: JSON.parse(map), indexes: [...new Set(uses)] };
  });
}

/** Expects each module that misses an import to have no other. */
export function expectNoShift(bundle) {
  const incomplete = readModules(bundle).filter(({ dependencies, indexes }) =>
    indexes.some((index) => index >= dependencies.length),
  );
  assert.notEqual(incomplete.length, 0, `Found no missing peer in ${bundle}, so nothing is shown.`);

  const shifted = incomplete.filter(({ dependencies }) => dependencies.length > 0);
  assert.deepEqual(shifted, [], `A missing peer shares a file with other imports in ${bundle}.`);
}
