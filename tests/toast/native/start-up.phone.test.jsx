// What the library adds to an app's start. The bundle has inline requires, as Metro's default
// config for React Native does, so a module runs when something first reads from it.
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { evaluatedModules, hasPeers, isBefore, isProduction, load, render, settle } from '#phone';

function start(element) {
  render(element);
  settle();
}

const animatedModules = () => evaluatedModules().filter((file) => file.includes('/Animated/'));

/** Starts a blank app, and lists the modules that a step then adds. */
function addedBy(step) {
  const imports = load('./imported');
  start(null);
  const blank = evaluatedModules().length;
  step(imports);
  return evaluatedModules().slice(blank);
}

// The optional peers load modules of their own, and the counts differ by version of React Native.
describe.runIf(isProduction && !hasPeers && !isBefore('0.89'))('in a bare app', () => {
  test.each([
    ['importing `toast`', 8, ({ readToast }) => readToast()],
    ['an idle Toaster', 35, ({ readToaster }) => start(createElement(readToaster()))],
  ])('%s evaluates at most %i modules', (_what, limit, step) => {
    const added = addedBy(step);
    expect(added).toContain('node_modules/react-native-melba/dist/esm/index.native.mjs');
    expect(added.length, added.join('\n')).toBeLessThanOrEqual(limit);
  });

  const saved = () => load('react-native-melba').toast('Saved');

  test.each([
    ['react-native-melba', 'Toaster', saved],
    ['react-native-melba/auto', undefined, saved],
    ['react-native-melba/island', 'IslandToaster', saved],
    ['react-native-melba/compat/bread', 'BreadLoaf', ({ toast }) => toast.success('Saved')],
    ['react-native-melba/compat/sonner-native', 'Toaster', ({ toast }) => toast('Saved')],
    [
      'react-native-melba/compat/toast-message',
      'default',
      (entry) => entry.default.show({ text1: 'Saved' }),
    ],
  ])('%s loads `Animated` at the first toast, and no sooner', (name, host, fire) => {
    // The copy reads every export, which runs the modules behind them.
    const entry = { ...load(name) };
    const Host = entry[host];
    start(Host ? <Host /> : null);
    expect(animatedModules()).toEqual([]);
    fire(entry);
    settle();
    expect(animatedModules()).not.toEqual([]);
  });

  test.each(['countdown', 'inbox', 'modals', 'notify'])(
    '/%s loads nothing of `Animated`',
    (name) => {
      expect(addedBy(() => ({ ...load(`react-native-melba/${name}`) }))).not.toHaveLength(0);
      expect(animatedModules()).toEqual([]);
    },
  );
});
