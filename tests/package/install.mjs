// Packs the library once, and lays it out as a dependency of an app outside the checkout.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pack, unpack } from '../../scripts/pack.mjs';
import { fromRoot, manifest, root } from '../../scripts/project.mjs';

// No optional peer is among them, so the library has to do without.
const APP_DEPENDENCIES = [
  '@babel',
  '@react-native',
  '@testing-library',
  'react',
  'react-dom',
  'react-native',
  'react-native-web',
];

export default function setup(project) {
  // The same folder on every run keeps Jest's cache warm.
  const checkout = createHash('sha256').update(root).digest('hex').slice(0, 8);
  const app = path.join(tmpdir(), `melba-package-${checkout}`);
  const library = path.join(app, 'node_modules', manifest.name);
  const remove = () => rmSync(app, { recursive: true, force: true });

  remove();
  mkdirSync(app, { recursive: true });
  const tarball = pack(app);
  unpack(tarball, library);
  for (const name of APP_DEPENDENCIES) {
    symlinkSync(fromRoot('node_modules', name), path.join(app, 'node_modules', name), 'junction');
  }

  project.provide('installed', { app, library, tarball });
  return remove;
}
