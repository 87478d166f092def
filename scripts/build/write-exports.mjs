import { fromRoot, manifest, writeJson } from '../project.mjs';
import { derivedFields } from './manifest.mjs';

writeJson(fromRoot('package.json'), { ...manifest, ...derivedFields });
