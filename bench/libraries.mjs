import { manifest } from '../scripts/project.mjs';

/**
 * @typedef {object} Library
 * @property {string} name What an app imports it as.
 * @property {string} adapter Its file in apps/adapters.
 * @property {string} exports Its `toast` and its host.
 */

const TOAST_AND_TOASTER = 'toast, Toaster';

/** Ours comes first in each list. @type {Library[]} */
export const DOM_LIBRARIES = [
  { name: `${manifest.name}/dom`, adapter: 'melba-dom', exports: TOAST_AND_TOASTER },
  { name: 'sonner', adapter: 'sonner', exports: TOAST_AND_TOASTER },
  { name: 'react-hot-toast', adapter: 'hot-toast', exports: TOAST_AND_TOASTER },
];

/** @type {Library[]} */
export const NATIVE_LIBRARIES = [
  { name: manifest.name, adapter: 'melba-native', exports: TOAST_AND_TOASTER },
  { name: 'react-native-bread', adapter: 'bread', exports: 'toast, BreadLoaf' },
  { name: 'sonner-native', adapter: 'sonner-native', exports: TOAST_AND_TOASTER },
  { name: 'react-native-toast-message', adapter: 'toast-message', exports: 'default' },
];

export const NO_LIBRARY = { name: 'the blank app', adapter: 'blank' };

export const isOurs = ({ name }) => name.startsWith(manifest.name);
