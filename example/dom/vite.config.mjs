import { fileURLToPath } from 'node:url';

const entries = fileURLToPath(new URL('../../src/entries', import.meta.url));

export default {
  base: '/dom/',
  logLevel: 'error',
  // The library is read from its source, so that it needs no build first.
  resolve: {
    alias: { 'react-native-melba': entries },
    extensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.mjs', '.js'],
  },
};
