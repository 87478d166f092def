import { createContext, useContext, useEffect, useState } from 'react';
import { toast } from 'react-native-melba';
import type { Demo } from '../demos/demo';
import { INITIAL_SETTINGS, type Settings } from './settings';

const FIRST_CODE = `import { toast } from 'react-native-melba';

// Press a button to see its code here.
toast.success('Saved');`;

export function usePlaygroundState() {
  const [settings, setSettings] = useState(INITIAL_SETTINGS);
  const [code, setCode] = useState(FIRST_CODE);
  /** Which snippet changed last; none until something is pressed. */
  const [topic, setTopic] = useState<'toast' | 'toaster'>();
  const [pending, setPending] = useState<{ preview: Demo }>();

  // A preview waits for the render that gives the Toaster its new props.
  useEffect(() => {
    pending?.preview.run(toast);
  }, [pending]);

  function showCode(text: string) {
    setCode(text);
    setTopic('toast');
  }

  function play(demo: Demo) {
    showCode(demo.code);
    demo.run(toast);
  }

  /** Changes the Toaster's props and, given a demo, plays it to show the difference. */
  function configure(patch: Partial<Settings>, preview?: Demo) {
    setSettings((current) => ({ ...current, ...patch }));
    if (!preview) return;
    toast.dismissAll();
    setCode(preview.code);
    setTopic('toaster');
    setPending({ preview });
  }

  return { settings, code, topic, setTopic, showCode, play, configure };
}

export const PlaygroundContext = createContext<ReturnType<typeof usePlaygroundState> | null>(null);

export function usePlayground() {
  const playground = useContext(PlaygroundContext);
  if (!playground) throw new Error('usePlayground needs a PlaygroundContext above it.');
  return playground;
}
