import { expect } from '@playwright/test';
import { transformSync } from 'esbuild';
import { Linter } from 'eslint';
import globals from 'globals';

/** What each page's code may import. */
const PACKAGES = {
  native: /^(react|react-native|react-native-melba(\/(countdown|inbox|island|modals|notify))?)$/,
  dom: /^react-native-melba\/(dom|notify)$/,
};

/**
 * Checks code as a page shows it: it compiles, it imports only packages, and every name in it is
 * defined. `tsc -p example` checks the types of the files that it is put together from.
 */
export function expectPasteable(snippet: string, renderer: keyof typeof PACKAGES = 'native') {
  const imports = Array.from(snippet.matchAll(/^import [^']*'(.+)';$/gm), ([, name]) => name);
  expect(imports, snippet).not.toEqual([]);
  expect(
    imports.filter((name) => !PACKAGES[renderer].test(name)),
    snippet,
  ).toEqual([]);

  const { code } = transformSync(snippet, { loader: 'tsx', jsx: 'automatic' });
  const problems = new Linter().verify(code, {
    languageOptions: { globals: globals['shared-node-browser'] },
    rules: { 'no-undef': 'error' },
  });
  expect(
    problems.map(({ message }) => message),
    snippet,
  ).toEqual([]);
}
