import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fromRoot, manifest, writeJson, writeText } from '../project.mjs';
import { compileCode, createTypesCompiler } from './compile.mjs';
import { addExtensions } from './extensions.mjs';
import { derivedFields, fallbacks, mainFields, sideEffects, STYLES } from './manifest.mjs';
import { sources } from './sources.mjs';

// Imports without an extension are what lets Metro and Jest choose a platform's sibling file.
const FORMATS = [
  // For Jest, for `require`, and for Metro before it read `exports`.
  { folder: 'dist/cjs', module: 'CommonJS', webOnly: false },
  // For Metro and other React Native bundlers, which can tree-shake it.
  { folder: 'dist/native', module: 'ESNext', webOnly: false },
  // For Node and web bundlers.
  { folder: 'dist/esm', module: 'ESNext', webOnly: true },
];

function checkManifest() {
  for (const [field, value] of Object.entries(derivedFields)) {
    if (JSON.stringify(manifest[field]) === JSON.stringify(value)) continue;
    throw new Error(`"${field}" in package.json is out of date. Run \`npm run exports\`.`);
  }
}

function writeModule({ file, id, isPlatformSibling }, types, { folder, module, webOnly }) {
  if (webOnly && isPlatformSibling) return;
  const output = fromRoot(folder, id);
  const { code, map } = compileCode(file, module, `${output}.js`);
  writeText(`${output}.js`, webOnly ? addExtensions(code, id) : code);
  writeText(`${output}.js.map`, map);
  if (types) writeText(`${output}.d.ts`, addExtensions(types, id));
}

checkManifest();
rmSync(fromRoot('dist'), { recursive: true, force: true });

const compileTypes = createTypesCompiler();
for (const source of sources) {
  // The web file's types stand for its siblings too.
  const types = source.isPlatformSibling ? undefined : compileTypes(source.file);
  for (const format of FORMATS) writeModule(source, types, format);
}

// Bundlers read `sideEffects` from the nearest package.json, so these repeat it.
for (const { folder } of FORMATS.filter(({ module }) => module === 'ESNext')) {
  writeJson(fromRoot(folder, 'package.json'), { type: 'module', sideEffects: sideEffects(['.']) });
}

const { STYLESHEET } = createRequire(import.meta.url)(fromRoot('dist/cjs/dom/stylesheet.js'));
writeText(fromRoot(STYLES), STYLESHEET.trimStart());

for (const { entry, file } of fallbacks) {
  writeJson(fromRoot(file), mainFields(entry));
  // The folder hides itself from git, but not from npm.
  writeText(fromRoot(entry.subpath, '.gitignore'), '*\n');
  writeText(fromRoot(entry.subpath, '.npmignore'), '.*\n');
}
