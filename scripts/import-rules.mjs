// The ESLint settings that keep the imports in src/ pointing one way. CONTRIBUTING.md has the map.
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { fromRoot } from './project.mjs';

const FEATURES = ['toast', 'inbox', 'countdown'];

/** The other layers that each layer may import, in its own feature or in `toast`. */
const LAYERS = {
  core: [],
  channels: ['core'],
  react: ['core'],
  browser: ['core', 'react'],
  dom: ['core', 'react', 'browser'],
  native: ['core', 'react', 'browser'],
};

/** The features that have no layers, and what each may import besides its own files. */
const ADD_ONS = {
  auto: ['entries/index.*'],
  modals: ['entries/index.*'],
  island: [
    'entries/index.*',
    'toast/core/{report,keepIfShallowEqual}.*',
    'toast/react/card/palette.*',
  ],
  // A drop-in also borrows types, and a few helpers that hold no state.
  compat: [
    'entries/{index,dom}.*',
    'toast/core/{createToast,types,emitter,failedResponse,inspect,report,keepIfShallowEqual}.*',
    'toast/core/input/{checks,text,textOf,warnings}.*',
    'toast/react/{Boundary,renderWith,useClientLayoutEffect}.*',
    'toast/browser/useScheme.*',
    'toast/native/{usePress,card/Glyph,card/useScheme}.*',
    'toast/dom/styles/{theme,useStyles}.*',
  ],
  testing: ['*/core/**', 'toast/native/system/androidEndTimes.*'],
};

const inSource = (glob) => fromRoot('src', glob);

/** Lets the files of a folder import only each other and what matches `allowed`. */
const zone = (folder, allowed) => ({
  target: inSource(folder),
  from: inSource('**'),
  except: [...new Set([`${folder}/**`, ...allowed])].map(inSource),
});

const zones = [
  ...FEATURES.flatMap((feature) =>
    Object.entries(LAYERS).map(([layer, below]) =>
      zone(
        `${feature}/${layer}`,
        [layer, ...below].flatMap((name) => [`${feature}/${name}/**`, `toast/${name}/**`]),
      ),
    ),
  ),
  ...Object.entries(ADD_ONS).map(([folder, allowed]) => zone(folder, allowed)),
  { target: inSource('entries'), from: inSource('entries') },
];

/** An import with no suffix is followed to the file of this platform. */
const resolveFor = (...suffixes) => ({
  'import-x/extensions': ['.ts', '.tsx'],
  'import-x/resolver-next': [
    createNodeResolver({
      extensions: [...suffixes, ''].flatMap((it) => [`${it}.ts`, `${it}.tsx`]),
    }),
  ],
});

const PEERS = 'react-native-(gesture-handler|safe-area-context|screens)';

/** Allows these files only the packages that match `values`, and the types of those that match `types`. */
const onlyPackages = (files, values, types = values) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(?!\\.|(${values}|${types})(/|$))` },
          { regex: `^(?!\\.|(${values})(/|$))(${types})(/|$)`, allowTypeImports: true },
        ].map((pattern) => ({ ...pattern, message: 'This layer may not import that package.' })),
      },
    ],
  },
});

// Later entries win.
const packageRules = [
  onlyPackages(['src/**'], 'react|react-dom|react-native'),
  onlyPackages(['src/*/{core,channels}/**'], 'none', 'react'),
  onlyPackages(['src/*/channels/**/*.native.ts'], 'react-native'),
  onlyPackages(['src/*/react/**'], 'react'),
  onlyPackages(['src/*/{browser,dom}/**', 'src/compat/sonner/**'], 'react|react-dom'),
  onlyPackages(['src/*/native/**'], 'react|react-dom|react-native', PEERS),
  onlyPackages(['src/*/native/**/*.native.*'], `react|react-native|${PEERS}`),
];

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
    plugins: { 'import-x': importX },
    settings: resolveFor('.ios', '.native'),
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      ...restrict(),
    },
  },
  { files: ['src/**/*.web.{ts,tsx}'], settings: resolveFor('.web') },
  ...packageRules,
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
