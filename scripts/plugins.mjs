// Steps of the build that make an app's bundle smaller.
import { build, transform } from 'esbuild';
import { Rolldown } from 'tsdown';

async function exportsOf(file) {
  const options = { entryPoints: [file], bundle: true, format: 'esm', write: false };
  const [{ text }] = (await build(options)).outputFiles;
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

async function withoutSpaces(css) {
  const { code } = await transform(css, { loader: 'css', minifyWhitespace: true });
  return code.trim();
}

/** Replaces each `*Css.ts` with the text of the stylesheets that it exports. */
export const finishedCss = {
  name: 'finished-css',
  transform: {
    filter: { id: /Css\.ts$/ },
    async handler(_source, file) {
      const lines = Object.entries(await exportsOf(file)).map(
        async ([name, css]) =>
          `export const ${name} = ${JSON.stringify(await withoutSpaces(css))};`,
      );
      return (await Promise.all(lines)).join('\n');
    },
  },
};

/** Settles `Platform.OS === 'web'` in the phones' bundles. */
export const neverWeb = {
  name: 'never-web',
  transform: (source) =>
    source.replace(/\bPlatform\.OS ([=!])== 'web'/g, (_test, sign) => String(sign === '!')),
};

/**
 * Turns `export { name }` into `export function name`. Expo makes a getter for the first and a
 * plain property for the second, which is less bytecode.
 */
export const functionsExportedInPlace = {
  name: 'functions-exported-in-place',
  renderChunk(source) {
    const { body } = this.parse(source);
    const list = body.findLast((node) => node.type === 'ExportNamedDeclaration' && !node.source);
    if (!list?.specifiers.length) return null;
    const code = new Rolldown.RolldownMagicString(source);
    const functions = body.filter(({ type }) => type === 'FunctionDeclaration');
    const others = [];
    for (const { local, exported, start, end } of list.specifiers) {
      const declared = functions.find(({ id }) => id.name === local.name);
      if (declared && local.name === exported.name) code.prependLeft(declared.start, 'export ');
      else others.push(source.slice(start, end));
    }
    code.overwrite(list.start, list.end, `export { ${others.join(', ')} };`);
    return code.toString();
  },
};
