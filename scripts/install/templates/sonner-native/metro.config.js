const { getDefaultConfig } = require('expo/metro-config');

const config = getDefaultConfig(__dirname);

config.resolver.resolveRequest = (context, name, platform) =>
  context.resolveRequest(
    context,
    name === 'sonner-native' ? 'react-native-melba/compat/sonner-native' : name,
    platform,
  );

module.exports = config;
