import { fileURLToPath } from 'node:url';

const entries = fileURLToPath(new URL('../../src/entries', import.meta.url));

const snippets = fileURLToPath(new URL('../snippets/', import.meta.url)).replaceAll('\\', '/');

/** Points each snippet at the DOM renderer, and gives it a `source` export with its own text. */
const snippetSource = {
  name: 'snippet-source',
  enforce: 'pre',
  transform(text, id) {
    if (!id.startsWith(snippets)) return undefined;
    const code = text.replace(
      /'react-native-melba(\/inbox|\/countdown)?'/g,
      "'react-native-melba/dom'",
    );
    return `${code}\nexport const source = ${JSON.stringify(code)};`;
  },
};

export default {
  plugins: [snippetSource],
  base: '/dom/',
  logLevel: 'error',
  // The library is read from its source, so that it needs no build first.
  resolve: {
    alias: { 'react-native-melba': entries },
    extensions: ['.web.tsx', '.web.ts', '.tsx', '.ts', '.mjs', '.js'],
  },
};
