import { buildDomApp, exportWebApp } from './build/apps.mjs';
import { DOM_LIBRARIES, NATIVE_LIBRARIES } from './libraries.mjs';

export const DOM = {
  title: 'DOM',
  libraries: DOM_LIBRARIES,
  build: buildDomApp,
  viewport: { width: 1280, height: 800 },
};

export const NATIVE = {
  title: 'React Native through react-native-web',
  libraries: NATIVE_LIBRARIES,
  build: exportWebApp,
  viewport: { width: 390, height: 844 },
};

/** Builds a renderer's app on one library, ready for `withFreshPage`. */
export async function appOn({ build, viewport }, library) {
  return { name: library.name, folder: await build(library), viewport };
}
