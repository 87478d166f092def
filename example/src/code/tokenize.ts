const PATTERNS = {
  comment: /\/\/.*/,
  string: /'[^'\n]*'|"[^"\n]*"|`[^`]*`/,
  keyword:
    /\b(?:as|async|await|const|default|export|for|from|function|if|import|let|new|of|return|throw)\b/,
  constant: /\b(?:\d+(?:\.\d+)?|true|false|null|Infinity)\b/,
  call: /<\/?[A-Z]\w*|\b\w+(?=\()/,
  name: /\w+/,
};

export type TokenKind = keyof typeof PATTERNS | 'punctuation';

export interface Token {
  kind: TokenKind;
  text: string;
}

const KINDS = Object.keys(PATTERNS) as TokenKind[];
const groups = Object.values(PATTERNS).map(({ source }) => `(${source})`);
const TOKEN = new RegExp([...groups, '\\s+', '\\S'].join('|'), 'g');

/** Splits a snippet for colouring. It knows only as much JavaScript as the demos use. */
export function tokenize(code: string): Token[] {
  return Array.from(code.matchAll(TOKEN), ([text, ...captures]) => ({
    kind: KINDS[captures.findIndex(Boolean)] ?? 'punctuation',
    text,
  }));
}
