// Bundles each file of src/entries. scripts/README.md has a map of what comes out.
import { pathToFileURL } from 'node:url';
import { defineConfig } from 'tsdown';
import { finishedCss, functionsExportedInPlace, neverWeb } from './scripts/plugins.mjs';
import { entryNames, isWebOnly, writeText } from './scripts/project.mjs';
import { writeModuleTypes, writeStub } from './scripts/stub.mjs';

const entriesFor = (platform) =>
  Object.fromEntries(
    entryNames()
      .filter((name) => platform === 'web' || !isWebOnly(name))
      .map((name) => [name, `src/entries/${name}.ts`]),
  );

const FIRST_LOAD = [
  {
    name: 'store',
    test: /src.toast.core.(?!layout|input.(settings|policyOf|textOf)|state.(announcer|hosts|userActions))/,
  },
  { name: 'toast-context', test: /src.toast.react.useToast\./ },
];

// A module that entries share goes in the first of these that matches, or else in a chunk named
// after itself. An app's bundler leaves out a chunk that it does not use, along with its imports.
// So each api.ts stays out of its renderer's chunk, or `toast` alone would import React.
const codeChunks = (platform) => [
  { name: 'shared-toast', test: /sharedToast/ },
  { name: 'sonner-common', test: /src.compat.sonner-common|src.toast.core.inspect/ },
  // `/dom/lazy` loads these two at first. A bundler splits by file, so they hold nothing else.
  ...(platform === 'web' ? FIRST_LOAD : []),
  { name: 'core', test: /src.toast.core|src.inbox.core.types|androidEndTimes/ },
  {
    name: 'react',
    test:
      platform === 'web'
        ? /src.toast.(react|browser)|useScheme/
        : /react.(useStore|useToasts?|render(Text|With)|Boundary|row.RowContext|card.palette)|useScheme/,
  },
  { name: 'native-renderer', test: /src.toast.(react|native.(?!api\.))/ },
  { name: 'dom-renderer', test: /src.toast.dom.(?!api\.|lazy\.)/, minShareCount: 1 },
  { name: 'dom-extras', test: /src.(inbox|countdown).dom/, minShareCount: 1 },
  { name: 'inbox-view', test: /src.inbox.(browser|react.(?!useInbox\.))/ },
  { name: 'countdown', test: /src.countdown.(core|react)/ },
];

// A file's twin for the other platform follows it in the tarball, and costs next to nothing if gzip,
// which looks back 32 kB, still sees the first. So /notify comes in pieces below that size.
const NOTIFY_CHUNKS = [
  { name: 'inbox-model', test: /src.inbox.core.(model|retry|summarize|webLock)/ },
  { name: 'inbox-storage', test: /src.inbox.core.storage/ },
  { name: 'inbox-sync', test: /src.inbox.core.sync/ },
].map((chunk) => ({ ...chunk, minShareCount: 1 }));

// These need no types of React Native, so /dom and /notify can share them.
const TYPE_CHUNKS = [{ name: 'types.d', test: /src.(toast|inbox|countdown).(core|react)/ }];

const COMMON = {
  platform: 'neutral',
  target: 'es2020',
  clean: ['dist'],
  dts: false,
  cjsDefault: false,
  logLevel: 'warn',
  failOnWarn: true,
  // 'use client' stands only in entries, which keep it.
  checks: { moduleLevelDirective: false, pluginTimings: false },
};

const OUTPUT = { esModule: true, generatedCode: { symbols: false }, minifyInternalExports: false };

const bundle = ({ platform, folder, suffix, chunks, hasDocs = false }) => ({
  ...COMMON,
  entry: entriesFor(platform),
  outDir: `dist/${folder}`,
  deps: { neverBundle: [/\/peers\//] },
  inputOptions: {
    resolve: { extensions: [`.${platform}.tsx`, `.${platform}.ts`, '.tsx', '.ts'] },
    preserveEntrySignatures: 'allow-extension',
  },
  outputOptions: {
    ...OUTPUT,
    strict: folder === 'cjs',
    comments: { jsdoc: hasDocs },
    entryFileNames: `[name]${suffix}`,
    chunkFileNames: `shared/[name]${suffix}`,
    codeSplitting: { groups: chunks, minShareCount: 2, includeDependenciesRecursively: false },
    paths: (id) => id.replace(/.*\/peers\//, '../peers/'),
  },
});

const code = (platform, format, suffix) => ({
  ...bundle({
    platform,
    folder: format,
    suffix,
    chunks: [...codeChunks(platform), ...NOTIFY_CHUNKS],
  }),
  format,
  plugins:
    platform === 'web' ? [finishedCss] : [neverWeb, format === 'esm' && functionsExportedInPlace],
});

// Both platforms have the same API, so the web's types stand for both.
const types = {
  ...bundle({ platform: 'web', folder: 'cjs', suffix: '.js', chunks: TYPE_CHUNKS, hasDocs: true }),
  dts: { dtsOnly: true, resolver: 'tsc', tsconfig: 'tsconfig.web.json' },
  onSuccess: () => entryNames().forEach(writeModuleTypes),
};

// Before Metro 0.82.5, a missing optional module shifts the other imports of its file.
const optionalPeers = {
  ...COMMON,
  entry: 'src/toast/native/peers/*.ts',
  format: 'cjs',
  outDir: 'dist/peers',
  outputOptions: { ...OUTPUT, strict: true, entryFileNames: '[name].js' },
};

const stylesheetAndStubs = {
  ...COMMON,
  entry: 'src/entries/stylesheet.ts',
  outDir: '.cache/build',
  async onSuccess() {
    const { STYLESHEET, SONNER_STYLESHEET } = await import(
      pathToFileURL('.cache/build/stylesheet.mjs')
    );
    writeText('dom/styles.css', STYLESHEET.trimStart());
    // An app that imports 'sonner/dist/styles.css' comes here through its alias.
    writeText('compat/sonner/dist/styles.css', SONNER_STYLESHEET.trimStart());
    entryNames().forEach(writeStub);
  },
};

export default defineConfig([
  code('web', 'esm', '.mjs'),
  code('web', 'cjs', '.js'),
  code('native', 'esm', '.native.mjs'),
  code('native', 'cjs', '.native.js'),
  types,
  optionalPeers,
  stylesheetAndStubs,
]);
