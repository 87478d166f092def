// The ESLint rules that keep the imports in src/ pointing one way. CONTRIBUTING.md has the map.
import { globSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { fromRoot } from './project.mjs';

const PHONE = ['react', 'react-dom', 'react-native'];
const PEERS = ['gesture-handler', 'safe-area-context', 'screens'].map(
  (name) => `react-native-${name}`,
);

/** The other rooms and the packages that each room may import, in its own feature or in `toast`. */
const ROOMS = {
  core: { rooms: [], packages: [], typesOf: ['react'] },
  channels: { rooms: ['core'], packages: [], onPhones: ['react-native'] },
  react: { rooms: ['core'], packages: ['react'] },
  browser: { rooms: ['core', 'react'], packages: ['react', 'react-dom'] },
  dom: { rooms: ['core', 'react', 'browser'], packages: ['react', 'react-dom'] },
  native: { rooms: ['core', 'react', 'browser'], packages: PHONE, onPhones: PEERS, typesOf: PEERS },
};

/** The features that have no rooms, and the files that each may import. */
const ADD_ONS = {
  auto: /^entries\/index$/,
  modals: /^entries\/index$/,
  island: /^entries\/index$|^toast\/(core\/(report|keepIfShallowEqual)|react\/card\/palette)$/,
  // A drop-in also borrows a few rules that hold no state.
  compat:
    /^entries\/(index|dom)$|^toast\/(core\/(input\/(text|warnings)|emitter|failedResponse|report|keepIfShallowEqual)|react\/drawWith|browser\/useScheme|dom\/styles\/(theme|useStyles))$/,
  testing: /^\w+\/core\/|\/androidEndTimes$/,
  entries: /^(?!entries)/,
};

const inSource = (file) => path.relative(fromRoot('src'), file).replaceAll(path.sep, '/');
const targetOf = (file, specifier) => path.resolve(path.dirname(file), specifier);

function isAllowed(file, specifier, isTypeOnly) {
  const [feature, room] = inSource(file).split('/');
  const own = ADD_ONS[feature] ? { packages: PHONE } : ROOMS[room];
  if (!own) return false;
  if (specifier.startsWith('.')) {
    const target = inSource(targetOf(file, specifier));
    const [itsFeature, itsRoom] = target.split('/');
    if (ADD_ONS[feature]) {
      return (
        itsFeature === feature ||
        ADD_ONS[feature].test(target) ||
        (isTypeOnly && itsRoom === 'core')
      );
    }
    return [feature, 'toast'].includes(itsFeature) && [room, ...own.rooms].includes(itsRoom);
  }
  const { packages, typesOf = [], onPhones = [] } = own;
  const allowed = [packages, isTypeOnly ? typesOf : [], /\.native\./.test(file) ? onPhones : []];
  return allowed.flat().includes(specifier.split('/')[0]);
}

/** An import with no suffix stands for the file of every platform. */
const filesOf = (file, specifier) =>
  specifier.startsWith('.')
    ? globSync(`${targetOf(file, specifier)}{,.web,.native,.ios,.android}.{ts,tsx}`)
    : [];

const imported = new Map();

/** Imports of types count too. */
function importsOf(file) {
  if (!imported.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    imported.set(
      file,
      importedFiles.flatMap(({ fileName }) => filesOf(file, fileName)),
    );
  }
  return imported.get(file);
}

function leadsBack(file, specifier) {
  const reached = new Set(filesOf(file, specifier));
  for (const other of reached) importsOf(other).forEach((next) => reached.add(next));
  return reached.has(file);
}

const forbid = (message, isWrong) => ({
  meta: { messages: { message } },
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
      const specifier = node.source?.value;
      const isTypeOnly = (node.importKind ?? node.exportKind) === 'type';
      if (!specifier || !isWrong(context.filename, specifier, isTypeOnly)) return;
      context.report({ node, messageId: 'message', data: { specifier } });
    },
  }),
});

const rules = {
  direction: forbid(
    "This folder may not import '{{specifier}}'.",
    (...args) => !isAllowed(...args),
  ),
  'no-cycle': forbid("'{{specifier}}' leads back to this file.", leadsBack),
};

const restrict = (...selectors) => ({
  'no-restricted-syntax': ['error', NO_BLIND_CAST, ...selectors],
});

const NO_BLIND_CAST = {
  selector: 'TSAsExpression > :matches(TSNeverKeyword, TSUnknownKeyword)',
  message: 'Write a type that says what is true.',
};

export const importRules = [
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { melba: { rules } },
    rules: { 'melba/direction': 'error', 'melba/no-cycle': 'error', ...restrict() },
  },
  {
    files: ['src/entries/**'],
    ignores: ['src/entries/stylesheet.ts'],
    rules: restrict({
      selector: 'Program > :not([source], [directive])',
      message: 'An entry only exports what other files define.',
    }),
  },
  {
    // Before Metro 0.82.5, a missing optional module shifts the other imports of its file.
    files: ['src/toast/native/peers/*'],
    rules: {
      '@typescript-eslint/no-require-imports': 'off',
      ...restrict(
        {
          selector: 'ImportDeclaration[importKind="value"], [source][exportKind="value"]',
          message: "An optional peer's file imports nothing else.",
        },
        {
          selector:
            'CallExpression[callee.name="require"]:not(Program > TryStatement > .block > * *)',
          message: 'Require an optional peer inside a top-level try block.',
        },
      ),
    },
  },
];
