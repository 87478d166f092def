import { useEffect, useState } from 'react';
import dismissAll from '../../snippets/dismissAll';
import type { Demo } from '../code/snippet';
import { successDemo } from '../demos';
import { loadTheme, saveTheme } from './savedTheme';
import type { Settings } from './settings';

export type Topic = 'toast' | 'toaster';

/** The state of either page: the Toaster's settings, and the code on display. */
export function usePlaygroundState<All extends Settings>(initial: All) {
  const [settings, setSettings] = useState<All>(() => ({ ...initial, theme: loadTheme() }));
  const [code, setCode] = useState(successDemo.code);
  /** Which snippet changed last; none until something is pressed. */
  const [topic, setTopic] = useState<Topic>();
  const [pending, setPending] = useState<{ preview: Demo }>();

  // A preview waits for the render that gives the Toaster its new props.
  useEffect(() => {
    pending?.preview.run();
  }, [pending]);

  // The Back button can restore this page from memory after the other page has changed the theme.
  useEffect(() => {
    const reload = () => setSettings((current) => ({ ...current, theme: loadTheme() }));
    globalThis.addEventListener?.('pageshow', reload);
    return () => globalThis.removeEventListener?.('pageshow', reload);
  }, []);

  function showCode(text: string) {
    setCode(text);
    setTopic('toast');
  }

  function play(demo: Demo) {
    showCode(demo.code);
    demo.run();
  }

  /** Changes the Toaster's props and, given a demo, plays it to show the difference. */
  function configure(patch: Partial<All>, preview?: Demo) {
    setSettings((current) => ({ ...current, ...patch }));
    if (patch.theme) saveTheme(patch.theme);
    if (!preview) return;
    dismissAll();
    setCode(preview.code);
    setTopic('toaster');
    setPending({ preview });
  }

  const reset = () => configure(initial);

  /** The settings that differ from the Toaster's defaults. */
  const changed = Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => value !== initial[name as keyof All]),
  ) as Partial<All>;

  return { settings, changed, code, topic, setTopic, showCode, play, configure, reset };
}
