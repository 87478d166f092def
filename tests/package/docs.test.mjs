import { globSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, test } from 'vitest';
import { printedFiles } from '../../scripts/install/expo-router.mjs';
import { nextSamples } from '../../scripts/install/next-samples.mjs';
import { fromRoot, root, writeText } from '../../scripts/project.mjs';
import { run } from '../../scripts/run.mjs';

const pages = globSync(['*.md', 'docs/**/*.md'], { cwd: root }).map((file) => ({
  file,
  text: readFileSync(fromRoot(file), 'utf8'),
}));

test('every TypeScript sample in the docs type-checks', () => {
  const folder = fromRoot('.cache/samples');
  rmSync(folder, { recursive: true, force: true });
  for (const { file, text } of pages) {
    for (const { 1: code, index } of text.matchAll(/^```tsx?\n(.*?)^```/gms)) {
      const line = text.slice(0, index).split('\n').length;
      writeText(path.join(folder, `${path.basename(file)}.${line}.tsx`), `${code}\nexport {};\n`);
    }
  }
  expect(globSync('*', { cwd: folder }).length).toBeGreaterThan(20);
  run('tsc', ['-p', 'tests/types/docs'], { quiet: true });
});

test('the Next.js app of test:install takes every sample of docs/web.md', () => {
  expect(nextSamples).not.toThrow();
});

test('the Expo Router app of test:install takes every recipe', () => {
  expect(printedFiles).not.toThrow();
});

const withoutSamples = (text) => text.replaceAll(/^```.*?^```/gms, '');

/** Each relative link and picture, with its target as a path from the root. */
const links = pages.flatMap(({ file, text }) =>
  [...withoutSamples(text).matchAll(/(?:\]\(|src=")(?!https?:)([^)#"]*)(?:#([^)"]+))?/g)].map(
    ([, target, anchor]) => ({
      file,
      target: target ? path.join(path.dirname(file), target) : file,
      anchor,
    }),
  ),
);

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  const text = withoutSamples(readFileSync(fromRoot(file), 'utf8'));
  return [...text.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every link and picture leads to a file of the manual', () => {
  const manual = globSync(['README.md', 'CONTRIBUTING.md', 'docs/**'], { cwd: root });
  expect(links.filter(({ target }) => !manual.includes(target))).toEqual([]);
});

test('every anchor leads to a heading', () => {
  const anchored = links.filter(({ anchor }) => anchor);
  expect(anchored.length).toBeGreaterThan(20);
  expect(anchored.filter(({ target, anchor }) => !anchorsOf(target).includes(anchor))).toEqual([]);
});

test('the package has every page that a link leads to', () => {
  const installed = globSync('**/*.md', { cwd: inject('installed').library });
  const targets = links.map(({ target }) => target).filter((target) => target.endsWith('.md'));
  expect(targets).toContain(path.join('docs', 'api.md'));
  expect(targets.filter((target) => !installed.includes(target))).toEqual([]);
});
