import { bareApps } from './bare.mjs';
import { expoApp } from './expo.mjs';
import { expoRouterApp } from './expo-router.mjs';
import { sonnerApp } from './sonner.mjs';
import { sonnerNativeApp } from './sonner-native.mjs';
import { tailwindApps } from './tailwind.mjs';
import { nextApp, viteApp } from './web.mjs';

/**
 * @typedef {object} App
 * @property {string} template The folder in ./templates that it starts as.
 * @property {string[]} dependencies What it installs beside the library.
 * @property {('pack' | 'git')[]} origins Where it gets the library from, one run each.
 * @property {(folder: string) => void | Promise<void>} check Throws if the installed app is broken.
 */

/** @type {Record<string, App>} */
export const apps = {
  expo: expoApp,
  'expo-router': expoRouterApp,
  ...bareApps,
  ...tailwindApps,
  vite: viteApp,
  next: nextApp,
  sonner: sonnerApp,
  'sonner-native': sonnerNativeApp,
};
