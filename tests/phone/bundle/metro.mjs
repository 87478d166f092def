// node metro.mjs <app folder> <platform> <output folder>
// NODE_ENV chooses between a development bundle and a minified production one.
// One process a platform, since React Native's Babel preset keeps the first `Platform.OS` it saw.
import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { writeText } from '../../../scripts/project.mjs';
import {
  ALWAYS,
  missingIn,
  NEVER_INSTALLED,
  OLDER_SCREENS,
  PEERS,
  WITH_PEERS,
} from './packages.mjs';

const [app, platform, output] = process.argv.slice(2);
const dev = process.env.NODE_ENV !== 'production';
const require = createRequire(path.join(app, 'package.json'));
const Metro = require('metro');
const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config');

const nodeModules = realpathSync(
  path.resolve(require.resolve('react-native/package.json'), '../..'),
);
const isInstalled = (name) => existsSync(path.join(nodeModules, name));
/** An absolute path, which an older Metro gives for the entry, is in none. */
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/]+/)?.[0];
const own = (name) => path.join(app, `phone-${platform}`, name);

/** Lets a test tell which modules have run. In development, Metro's runtime takes only numbers. */
const idOf = (file) => path.relative(app, file).replaceAll(path.sep, '/');

/** The tests' `require` gets the library's CommonJS, and this gets its ES modules, as an app does. */
const IMPORTED = `import { toast, Toaster } from 'react-native-melba';
export const readToast = () => toast;
export const readToaster = () => Toaster;
`;

function writeModules(file, names) {
  const absent = missingIn(nodeModules);
  const lines = names
    .filter((name) => !absent.includes(name))
    .map((name) => `  '${name}': () => require('${name}'),\n`);
  writeText(file, `export const modules = {\n${lines.join('')}};\n`);
}

/** Stands where react-native-screens does, and is the version that the phone has. */
function writeScreens(file) {
  const older = OLDER_SCREENS.filter((version) => isInstalled(`react-native-screens-${version}`));
  const choices = older.map(
    (version) => `screensVersion === '${version}' ? require('react-native-screens-${version}') : `,
  );
  writeText(file, `module.exports = ${choices.join('')}require('installed-screens');\n`);
}

async function bundle(name, missing) {
  function resolveRequest(context, specifier) {
    const file = (filePath) => ({ type: 'sourceFile', filePath });
    const from = context.originModulePath;
    if (missing.includes(packageOf(specifier))) {
      return context.resolveRequest(context, 'not-installed', platform);
    }
    if (specifier === './modules' && from === path.join(app, 'phone.js')) {
      return file(own(`${name}.js`));
    }
    if (specifier === 'react-native-screens') return file(own('screens.js'));
    const wanted = specifier === 'installed-screens' ? 'react-native-screens' : specifier;
    return context.resolveRequest(context, wanted, platform);
  }

  const config = mergeConfig(getDefaultConfig(app), {
    watchFolders: [app, nodeModules],
    resolver: { resolveRequest, useWatchman: false, nodeModulesPaths: [nodeModules] },
    serializer: dev ? {} : { createModuleIdFactory: () => idOf },
    reporter: { update() {} },
    maxWorkers: 1,
  });
  const entry = path.join(app, 'phone.js');
  const { code } = await Metro.runBuild(config, { entry, platform, dev, minify: !dev });
  writeText(path.join(output, `${platform}-${name}.js`), code);
}

writeModules(own('with-peers.js'), [...ALWAYS, ...WITH_PEERS]);
writeModules(own('without-peers.js'), dev ? ALWAYS : [...ALWAYS, './imported']);
writeText(own('imported.js'), IMPORTED);
writeScreens(own('screens.js'));
await bundle('with-peers', NEVER_INSTALLED);
await bundle('without-peers', [...NEVER_INSTALLED, ...PEERS]);
