import assert from 'node:assert/strict';
import { createRequire, registerHooks } from 'node:module';

registerHooks({
  resolve: (name, context, next) =>
    next(name === 'react-native' ? 'react-native-web' : name, context),
});

const imported = await import('react-native-melba');
const required = createRequire(import.meta.url)('react-native-melba');

assert.notEqual(imported.Toaster, required.Toaster, 'import and require load different builds');
assert.ok(required.toast.isActive(imported.toast('Saved')), 'both builds share their toasts');
