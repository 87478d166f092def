// An Expo Router app with tabs and a modal route, made of the manual's recipes as they are printed.
import assert from 'node:assert/strict';
import path from 'node:path';
import { EXPO_OFFLINE } from '../expo.mjs';
import { readJson, writeText } from '../project.mjs';
import { mapFor } from './expo.mjs';
import { startApi } from './recipes-api.mjs';
import { offlineNotice, recipes } from './recipes.mjs';
import { samplesOf } from './samples.mjs';
import { sourcesOf } from './source-map.mjs';
import { expectBuild, inBrowser, NATIVE_PEERS, pinned, runBin } from './steps.mjs';

// Chromium logs this for each request that the server fails on purpose.
const FAILED_REQUEST =
  /^Failed to load resource: .*(status of 500|ERR_EMPTY_RESPONSE|ERR_CONNECTION_RESET)/;

/** The app's files that come from the manual, each with its code. */
export function printedFiles() {
  const samples = samplesOf('docs/recipes.md');
  const taken = Object.entries(recipes).flatMap(([heading, { files }]) =>
    files.map((file) => ({ heading, file })),
  );
  assert.deepEqual(
    samples.map(({ heading }) => heading),
    taken.map(({ heading }) => heading),
    'Each block of docs/recipes.md needs a file in scripts/install/recipes.mjs, in the same order.',
  );

  const offline = samplesOf('docs/api.md').find(({ code }) => code.includes('OfflineNotice'));
  assert.ok(offline, 'docs/api.md no longer prints OfflineNotice.');
  return [
    ...taken.map(({ file }, index) => ({ file, code: samples[index].code })),
    { file: offlineNotice.files[0], code: offline.code },
  ];
}

function expectBundled(mapFile, files) {
  const sources = sourcesOf(readJson(mapFile)).map((source) => source.replaceAll('\\', '/'));
  const missing = files.filter(({ file }) => !sources.includes(`/${file}`));
  assert.deepEqual(
    missing.map(({ file }) => file),
    [],
    'No screen imports these recipes.',
  );
}

/** Gives the recipe a browser and a server of its own, so that none depends on another. */
async function tryRecipe(site, { route, check }) {
  const api = await startApi();
  async function visit(page, errors) {
    await page.addInitScript((origin) => (globalThis.apiOrigin = origin), api.origin);
    await page.goto(new URL(route, page.url()).href);
    // The exported HTML has the buttons before React has attached their handlers. React marks an
    // element with its props as it hydrates it.
    await page.waitForFunction(() =>
      Object.keys(globalThis.document.querySelector('button') ?? {}).some((key) =>
        key.startsWith('__reactProps'),
      ),
    );
    await check(page, api);
    errors.splice(0, Infinity, ...errors.filter((error) => !FAILED_REQUEST.test(error)));
  }
  await inBrowser(site, visit).finally(api.close);
}

export const expoRouterApp = {
  template: 'expo-router',
  dependencies: [
    ...pinned('expo', 'react', 'react-dom', 'react-native', 'react-native-web', ...NATIVE_PEERS),
    ...pinned('react-native-reanimated', 'react-native-worklets', 'typescript', '@types/react'),
    '@expo/metro-runtime@59.0.3',
    '@tanstack/react-query@5.108.9',
    'expo-constants@59.0.1',
    'expo-font@59.0.1',
    'expo-linking@59.0.0',
    'expo-router@59.0.1',
    // These two are Expo 58's. Expo Router asks for expo-symbols 59, so npm would leave this one out
    // but for the override in the template's package.json.
    'expo-haptics@58.0.8',
    'expo-symbols@58.0.5',
  ],
  origins: ['pack'],
  async check(app) {
    const files = printedFiles();
    for (const { file, code } of files) writeText(path.join(app, file), code);
    runBin(app, 'tsc', ['--noEmit']);

    runBin(app, 'expo', ['export', '--platform', 'all', '--source-maps'], EXPO_OFFLINE);
    for (const platform of ['ios', 'android']) {
      expectBuild(mapFor(app, platform), 'native esm');
      expectBundled(mapFor(app, platform), files);
    }

    for (const recipe of [...Object.values(recipes), offlineNotice]) {
      await tryRecipe(path.join(app, 'dist'), recipe);
    }
  },
};
