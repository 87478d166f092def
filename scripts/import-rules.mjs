// The ESLint rules that keep imports in src/ pointing one way: core ← react ← web ← native | dom.
import path from 'node:path';
import { fromRoot } from './project.mjs';

/** What each folder may import beside itself. Other parts of src/ are entries, and are free. */
const LAYERS = {
  core: { folders: [], packages: [], typesOf: ['react'] },
  react: { folders: ['core'], packages: ['react'] },
  web: { folders: ['core', 'react'], packages: ['react', 'react-dom'] },
  native: {
    folders: ['core', 'react', 'web'],
    packages: ['react', 'react-dom', 'react-native'],
    typesOf: ['react-native-safe-area-context', 'react-native-screens'],
  },
  dom: {
    folders: ['core', 'react', 'web', 'notify', 'countdown'],
    packages: ['react', 'react-dom'],
  },
  // These are built on the public API alone.
  auto: { folders: ['index'], packages: ['react', 'react-dom', 'react-native'] },
  // A drop-in also borrows the core's ways of turning any value into text, and of calling what draws.
  compat: {
    folders: ['index'],
    files: ['core/text', 'react/drawWith'],
    packages: ['react', 'react-native'],
  },
  island: { folders: ['index'], packages: ['react', 'react-native'] },
  countdown: { folders: [], packages: ['react', 'react-native'] },
  notify: { folders: ['core', 'react'], packages: ['react'], onPhones: ['react-native'] },
};

const folderOf = (file) => path.relative(fromRoot('src'), file).split(path.sep)[0];

function isAllowed(file, specifier, isTypeOnly) {
  const own = folderOf(file);
  if (!LAYERS[own]) return true;
  const { folders, files = [], packages, typesOf = [], onPhones = [] } = LAYERS[own];
  if (specifier.startsWith('.')) {
    const target = path.resolve(path.dirname(file), specifier);
    if (files.some((name) => fromRoot('src', name) === target)) return true;
    return [own, ...folders].includes(folderOf(target));
  }
  const [name] = specifier.split('/');
  if (file.includes('.native.') && onPhones.includes(name)) return true;
  return packages.includes(name) || (isTypeOnly && typesOf.includes(name));
}

const direction = {
  meta: { messages: { wrongWay: "src/{{folder}} may not import '{{specifier}}'." } },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
      const specifier = node.source?.value;
      const isTypeOnly = (node.importKind ?? node.exportKind) === 'type';
      if (!specifier || isAllowed(context.filename, specifier, isTypeOnly)) return;
      const data = { folder: folderOf(context.filename), specifier };
      context.report({ node, messageId: 'wrongWay', data });
    },
  }),
};

export const importRules = [
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { melba: { rules: { direction } } },
    rules: { 'melba/direction': 'error' },
  },
  {
    // Before Metro 0.82.5, a missing optional module shifts the other imports of its file.
    files: ['src/native/peers/*.{native,ios,android}.ts'],
    rules: {
      '@typescript-eslint/no-require-imports': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[importKind="value"], [source][exportKind="value"]',
          message: "An optional peer's file imports nothing else.",
        },
        {
          selector:
            'CallExpression[callee.name="require"]:not(Program > TryStatement > .block > * *)',
          message: 'Require an optional peer inside a top-level try block.',
        },
      ],
    },
  },
];
