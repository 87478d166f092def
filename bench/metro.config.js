const { getDefaultConfig } = require('expo/metro-config');

const config = getDefaultConfig(__dirname);

config.resolver.resolveRequest = (context, name, platform) =>
  context.resolveRequest(context, name === 'adapter' ? process.env.BENCH_ADAPTER : name, platform);

module.exports = config;
