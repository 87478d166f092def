import { Bell } from './Bell';
import { Slice } from './Slice';
import type { Playground } from './usePlayground';

export function Header({ settings: { theme }, configure }: Playground) {
  function switchTheme() {
    const isDark =
      theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
    configure({ theme: isDark ? 'light' : 'dark' });
  }

  return (
    <header className="header">
      <Slice />
      <strong>melba</strong>
      <a href="/">React Native</a>
      <Bell />
      <button className="button round theme" aria-label="Switch the theme" onClick={switchTheme} />
    </header>
  );
}
