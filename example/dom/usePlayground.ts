import { useEffect, useState } from 'react';
import { toast } from 'react-native-melba/dom';
import type { Demo } from '../src/demos/demo';
import { INITIAL_SETTINGS, type Settings } from './settings';

const FIRST_CODE = `import { toast } from 'react-native-melba/dom';

// Press a button to see its code here.
toast.success('Saved');`;

// The demos set no styles, which are all that the two entries' types differ in.
const run = (demo: Demo) => demo.run(toast as never);

export function usePlayground() {
  const [settings, setSettings] = useState(INITIAL_SETTINGS);
  const [code, setCode] = useState(FIRST_CODE);
  /** Which snippet changed last; none until something is pressed. */
  const [topic, setTopic] = useState<'toast' | 'toaster'>();
  const [pending, setPending] = useState<{ preview: Demo }>();

  // A preview waits for the render that gives the Toaster its new props.
  useEffect(() => {
    if (pending) run(pending.preview);
  }, [pending]);

  useEffect(() => {
    document.documentElement.dataset.scheme = settings.theme;
  }, [settings.theme]);

  function play(demo: Demo) {
    setCode(demo.code);
    setTopic('toast');
    run(demo);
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

  return { settings, code, topic, play, configure };
}

export type Playground = ReturnType<typeof usePlayground>;
