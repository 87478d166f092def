/**
 * The package's entry points. `./name` is built from src/name.ts(x) or src/name/index.ts(x).
 * After a change here, `npm run exports` brings package.json in line.
 *
 * @type {{ subpath: string, sideEffects?: boolean }[]}
 */
export const entries = [
  { subpath: '.' },
  { subpath: './dom' },
  { subpath: './island' },
  { subpath: './notify' },
  { subpath: './inbox' },
  { subpath: './countdown' },
  { subpath: './auto', sideEffects: true },
  { subpath: './gesture-handler' },
  { subpath: './testing' },
  { subpath: './compat/bread' },
  { subpath: './compat/toast-message' },
];
