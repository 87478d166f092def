import { useRef, useState } from 'react';
import { toast, Toaster, type ToasterProps } from 'react-native-melba/dom';
import { actionDemos } from '../src/demos/actions';
import { crowdDemos } from '../src/demos/crowds';
import type { Demo } from '../src/demos/demo';
import { lookDemos } from '../src/demos/looks';
import { progressDemos } from '../src/demos/progress';
import { typeDemos } from '../src/demos/types';
import { Controls } from './Controls';

const GROUPS = {
  Types: typeDemos,
  Progress: progressDemos,
  Actions: actionDemos,
  Stacks: crowdDemos,
  Looks: lookDemos,
};

const FIRST_CODE = `import { toast, Toaster } from 'react-native-melba/dom';

<Toaster />
toast.success('Saved');`;

export function Page() {
  const [code, setCode] = useState(FIRST_CODE);
  const [settings, setSettings] = useState<ToasterProps>({});
  const dialog = useRef<HTMLDialogElement>(null);

  function play(demo: Demo) {
    setCode(demo.code);
    // The demos set no styles, which are all that the two entries' types differ in.
    demo.run(toast as never);
  }

  return (
    <>
      <header>
        <strong>melba</strong>
        <a href="/">For React Native</a>
      </header>
      <main>
        <h1>
          The same toasts, <em>in plain React.</em>
        </h1>
        <p>No React Native, no stylesheet to import. Press Alt+T to reach a toast by keyboard.</p>
        <pre data-testid="toast-code">{code}</pre>
        {Object.entries(GROUPS).map(([name, demos]) => (
          <section key={name}>
            <h2>{name}</h2>
            {demos.map((demo) => (
              <button key={demo.label} onClick={() => play(demo)}>
                {demo.label}
              </button>
            ))}
          </section>
        ))}
        <section>
          <h2>Toaster</h2>
          <Controls onChange={(patch) => setSettings({ ...settings, ...patch })} />
          <button onClick={() => dialog.current?.showModal()}>Open a dialog</button>
        </section>
        <dialog ref={dialog}>
          <p>A toast is above this modal dialog, and its buttons work.</p>
          <button onClick={() => play(actionDemos[0]!)}>Show a toast</button>
          <button onClick={() => dialog.current?.close()}>Done</button>
        </dialog>
      </main>
      <Toaster {...settings} />
    </>
  );
}
