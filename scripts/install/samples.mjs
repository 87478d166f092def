import { readFileSync } from 'node:fs';
import { fromRoot } from '../project.mjs';

// A block is matched whole, so that a `#` comment in it is not taken for a heading.
const HEADING_OR_BLOCK = /^#+ (?<title>[^\n]+)|^```(?<language>[^\n]*)\n(?<code>.*?)^```$/gms;

/**
 * The fenced blocks of a page, such as `docs/web.md`, in order, each with the heading above it.
 *
 * @param {string} page
 * @returns {{ heading: string, language: string, code: string }[]}
 */
export function samplesOf(page) {
  const text = readFileSync(fromRoot(page), 'utf8').replaceAll('\r\n', '\n');
  const samples = [];
  let heading = '';
  for (const { groups } of text.matchAll(HEADING_OR_BLOCK)) {
    if (groups.title) heading = groups.title;
    else samples.push({ heading, language: groups.language, code: groups.code });
  }
  return samples;
}
