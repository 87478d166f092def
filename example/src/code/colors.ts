import type { TokenKind } from './tokenize';

/** Code lies on cocoa in both schemes. */
export const CODE_SURFACE = { background: '#261519', border: '#452c31', raised: '#3d252a' };

export const CODE_COLORS: Record<TokenKind, string> = {
  comment: '#b0938f',
  string: '#ffc08f',
  keyword: '#d9b3ff',
  constant: '#b9e3a0',
  call: '#ff8fb0',
  name: '#fff3ea',
  punctuation: '#c9b0aa',
};
