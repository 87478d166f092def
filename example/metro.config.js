const path = require('node:path');
const { getDefaultConfig } = require('expo/metro-config');

const LIBRARY = 'react-native-melba';
const source = path.resolve(__dirname, '../src');
const packages = path.resolve(__dirname, '../node_modules');

const config = getDefaultConfig(__dirname);

config.watchFolders = [source, packages];
config.transformer.babelTransformerPath = require.resolve('./metro-snippets.config.js');
config.resolver.nodeModulesPaths = [packages];

// The library is read from its source, so that an edit shows at once with no build.
config.resolver.resolveRequest = (context, name, platform) => {
  const isLibrary = name === LIBRARY || name.startsWith(`${LIBRARY}/`);
  const target = isLibrary
    ? path.join(source, 'entries', name.slice(LIBRARY.length + 1) || 'index')
    : name;
  return context.resolveRequest(context, target, platform);
};

module.exports = config;
