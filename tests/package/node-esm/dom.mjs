import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

registerHooks({
  resolve(name, context, next) {
    assert.doesNotMatch(name, /^react-native(-web)?$/);
    return next(name, context);
  },
});

const require = createRequire(import.meta.url);
for (const load of [(name) => import(name), require]) {
  const { ToastCard } = await load('react-native-melba/dom');
  assert.match(renderToString(createElement(ToastCard, { title: 'Saved' })), /Saved/);
  const sonner = await load('react-native-melba/compat/sonner');
  assert.equal(await sonner.toast.promise(Promise.resolve(7), { loading: 'Wait' }).unwrap(), 7);
  assert.equal(renderToString(createElement(sonner.Toaster)), '');
  await (await load('react-native-melba/notify')).createInbox().flush();
}
assert.match(
  readFileSync(require.resolve('react-native-melba/dom/styles.css'), 'utf8'),
  /melba-toast/,
);
