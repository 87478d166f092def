import type { Settings } from './settings';

// Each page's index.html reads this key too, so that the wrong colours do not flash while it loads.
const KEY = 'melba-playground.theme';

// Both functions catch, because a phone has no localStorage and a browser may block it.
export function loadTheme(): Settings['theme'] {
  try {
    const theme = localStorage.getItem(KEY);
    return theme === 'light' || theme === 'dark' ? theme : 'system';
  } catch {
    return 'system';
  }
}

export function saveTheme(theme: Settings['theme']) {
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // The theme then lasts until the next reload.
  }
}
