import { existsSync, globSync, readFileSync, rmSync } from 'node:fs';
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

/** The relative links of a folder's pages, each as a path from that folder. */
const linksIn = (folder, files) =>
  files.flatMap((file) =>
    [...readFileSync(path.join(folder, file), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, target]) => path.join(path.dirname(file), target),
    ),
  );

test('every link between pages leads to a file', () => {
  const links = linksIn(
    root,
    pages.map(({ file }) => file),
  );
  expect(links.filter((target) => !existsSync(fromRoot(target)))).toEqual([]);
});

test('every link between the pages of the installed package leads to a file', () => {
  const { library } = inject('installed');
  const links = linksIn(library, globSync('**/*.md', { cwd: library })).filter((target) =>
    target.endsWith('.md'),
  );
  expect(links).toContain(path.join('docs', 'api.md'));
  expect(links.filter((target) => !existsSync(path.join(library, target)))).toEqual([]);
});
