// Every piece of code on display is a file in snippets/, which the page also imports and runs. The
// bundler adds the file's text as an export named `source`: see metro-snippets.config.js.
import * as avatar from '../../snippets/avatar';
import * as inbox from '../../snippets/inbox';
import * as wait from '../../snippets/wait';

/** The files that several snippets import. */
const HELPERS: Record<string, object> = { './avatar': avatar, './inbox': inbox, './wait': wait };

/** What fits the dock on a phone; snippets/.prettierrc has the same number. */
export const MAX_LINE_LENGTH = 48;

// An import statement, with the comment above it.
const IMPORT = /^(?:\/\/.*\n)*import [^']*'(.+)';\n/gm;

export const sourceOf = (snippet: object) =>
  (snippet as { source: string }).source.replaceAll('\r', '');

/** Prettier gives each imported name a line of its own, which would fill the dock with imports. */
function compact(statement: string) {
  return statement.replace(
    /^import \{([^}]+)\} (from .+)/m,
    (whole, names: string, from: string) =>
      whole.length <= MAX_LINE_LENGTH
        ? whole
        : `import { ${names.trim().replace(/,$/, '').replace(/\s+/g, ' ')} }\n  ${from}`,
  );
}

/** Joins files into one that can be pasted: all imports go first, and helpers are copied in. */
export function joinSources(sources: string[]) {
  const imports: string[] = [];
  const helpers: string[] = [];

  function takeImports(source: string) {
    return source
      .replace(IMPORT, (statement, path: string) => {
        const helper = HELPERS[path];
        if (helper) helpers.push(takeImports(sourceOf(helper)));
        else imports.push(compact(statement));
        return '';
      })
      .trim();
  }

  const bodies = sources.map(takeImports);
  return [imports.join('').trim(), ...bodies, ...helpers].join('\n\n');
}

export const codeOf = (snippet: object) => joinSources([sourceOf(snippet)]);

/** A button of the playground. */
export interface Demo {
  label: string;
  code: string;
  run: () => unknown;
}

export function demo(label: string, snippet: { default: () => unknown }): Demo {
  return { label, code: codeOf(snippet), run: snippet.default };
}
