import type { Settings } from '../../core/input/settings';

/** Each modifier's field in a keyboard event, and the ways to write it. */
const MODIFIERS = {
  altKey: /^(alt|option)(key)?$/i,
  ctrlKey: /^(ctrl|control)(key)?$/i,
  metaKey: /^(meta|cmd|command)(key)?$/i,
  shiftKey: /^shift(key)?$/i,
};

/** Takes `'Alt+T'`, and also event fields and codes such as `['altKey', 'KeyT']`. */
export function isHotkey(event: KeyboardEvent, hotkey: Settings['hotkey']): boolean {
  const names = typeof hotkey === 'string' ? hotkey.split(/\+(?!$)/) : hotkey || [];
  const keys = names.filter((name) => !Object.values(MODIFIERS).some((it) => it.test(name)));
  // `event.code` is compared too, because on a Mac the Option key changes `event.key`.
  const isDown = (key: string) =>
    [key, `Key${key.toUpperCase()}`, `Digit${key}`].includes(event.code) ||
    event.key?.toLowerCase() === key.toLowerCase();
  // Whether a symbol such as "?" needs Shift depends on the keyboard's layout.
  const isSymbol = keys.includes(event.key) && /^[^\w\s]$/.test(event.key);

  const hasModifiers = Object.entries(MODIFIERS).every(
    ([field, pattern]) =>
      Boolean(event[field as 'altKey']) === names.some((name) => pattern.test(name)) ||
      (field === 'shiftKey' && isSymbol && event.shiftKey),
  );
  return names.length > 0 && hasModifiers && keys.every(isDown);
}
