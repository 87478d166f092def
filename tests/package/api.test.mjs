import { globSync, readFileSync } from 'node:fs';
import { expect, inject, test } from 'vitest';
import { print, propsIn, readApi } from './api.mjs';

const { library } = inject('installed');
const { exports, declarations } = readApi(library);

function namesInCode(pattern) {
  const code = globSync(`${library}/{dist/esm/**/*.mjs,dom/styles.css}`).map((file) =>
    readFileSync(file, 'utf8'),
  );
  return [...new Set(code.join('\n').match(pattern))].sort();
}

// Lines may be added to the listing, with `npm run test:package -- -u`. One that goes or changes
// can break a released program.
test('the public API is the one in the listing', async () => {
  const section = (title, lines) => [`# ${title}`, ...lines, ''].join('\n');
  const listing = [
    ...exports.map(({ subpath, names }) => section(`Exports of ${subpath}`, names)),
    section('CSS variables', namesInCode(/--melba-\w+/g)),
    section(
      'Test ids, classes and attributes',
      namesInCode(/(?<![\w-])(data-)?melba-[a-z-]*[a-z]\b(?!-)/g),
    ),
    section('Declarations', declarations.map(print).sort()),
  ];
  await expect(listing.join('\n')).toMatchFileSnapshot('public-api.txt');
});

// Code written for react-native-toast-message reads its `props` untyped, as code written for sonner
// does a promise's error, and both have to compile as they are.
test("the only `any` in the public API is that of a drop-in's original", () => {
  expect(declarations.map(print).filter((text) => /\bany\b/.test(text))).toEqual([
    'type Untyped = any;',
    'type AppProps = any;',
  ]);
});

test('every public prop has a doc comment, with its default if it is optional', () => {
  const props = propsIn(declarations);
  expect(props.length).toBeGreaterThan(100);
  const lacking = props.filter(
    ({ comment, isOptional }) => !comment.includes(isOptional ? '@default' : '/**'),
  );
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('every exported function and component has an @example', () => {
  const all = exports.flatMap(({ subpath, functions }) =>
    functions.map((each) => ({ subpath, ...each })),
  );
  expect(all.length).toBeGreaterThan(40);
  expect(all.filter(({ hasExample }) => !hasExample)).toEqual([]);
});
