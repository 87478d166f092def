// Where the manual's samples go in templates/next, whose pages import them.
import assert from 'node:assert/strict';
import { samplesOf } from './samples.mjs';

/** A heading and a file for each sample of docs/web.md, in the page's order. */
const WEB = [
  ['Use toasts on the web', 'samples/App.tsx'],
  ['A lighter first load', 'samples/LazyApp.tsx'],
  ['A shadow root or a frame', 'samples/Widget.tsx'],
  ['CSS', 'samples/variables.css'],
  ['Tailwind 4', 'samples/tailwind.css'],
  ['Tailwind 4', 'samples/SquareToaster.tsx'],
  ['shadcn/ui', 'samples/shadcn.css'],
  ['shadcn/ui', 'components/ui/sonner.tsx'],
  ['A Next.js server action', 'app/actions.ts'],
  ['A Next.js server action', 'samples/PostForm.tsx'],
];

/** The files to add to the app. Throws if docs/web.md has a sample with no file, or the reverse. */
export function nextSamples() {
  const web = samplesOf('docs/web.md');
  assert.deepEqual(
    web.map(({ heading }) => heading),
    WEB.map(([heading]) => heading),
    'Each sample of docs/web.md needs a row in scripts/install/next-samples.mjs and a page that runs it.',
  );
  const inbox = samplesOf('docs/inbox.md').find(({ code }) => code.includes('EventSource'));
  assert.ok(inbox, 'docs/inbox.md no longer prints an inbox with a service.');
  return [
    ...web.map(({ code }, index) => ({ file: WEB[index][1], code })),
    { file: 'samples/Notifications.tsx', code: inbox.code },
  ];
}
