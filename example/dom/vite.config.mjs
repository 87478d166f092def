import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../../src', import.meta.url));

export default {
  base: '/dom/',
  logLevel: 'error',
  // The library is read from its source, so that it needs no build first.
  resolve: { alias: { 'react-native-melba': source } },
};
