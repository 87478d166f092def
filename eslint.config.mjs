import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRules } from './scripts/import-rules.mjs';

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.cache',
    '**/.expo',
    'test-results',
    '*/index.js',
    'dom',
    'compat',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  // The hooks rules and the React Compiler's.
  reactHooks.configs.flat['recommended-latest'],
  {
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.{js,jsx,mjs}'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['**/*.config.js', 'tests/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // Playwright's fixtures call a `use` that is not React's.
    files: ['e2e/**'],
    rules: { 'react-hooks/rules-of-hooks': 'off' },
  },
  importRules,
);
