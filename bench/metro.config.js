const { getDefaultConfig } = require('expo/metro-config');

const config = getDefaultConfig(__dirname);

const CHOSEN = { adapter: process.env.BENCH_ADAPTER, others: process.env.BENCH_OTHERS };

config.resolver.resolveRequest = (context, name, platform) => {
  const wanted = Object.hasOwn(CHOSEN, name) ? CHOSEN[name] : name;
  return wanted ? context.resolveRequest(context, wanted, platform) : { type: 'empty' };
};

module.exports = config;
