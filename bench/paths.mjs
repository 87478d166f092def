import { fromRoot, manifest } from '../scripts/project.mjs';

export const fromBench = (...parts) => fromRoot('bench', ...parts);

export const fromCache = (...parts) => fromBench('.cache', ...parts);

export const adapterFile = ({ adapter }) => fromBench('apps/adapters', `${adapter}.jsx`);

export const OUR_PACKAGE = fromBench('node_modules', manifest.name);
