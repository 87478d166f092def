import { useRef } from 'react';
import { actionDemos } from '../src/demos/actions';
import type { Playground } from './usePlayground';

export function DialogDemo({ play }: Playground) {
  const dialog = useRef<HTMLDialogElement>(null);
  return (
    <>
      <button className="button" onClick={() => dialog.current?.showModal()}>
        Open a dialog
      </button>
      <dialog ref={dialog} className="dialog" aria-labelledby="dialog-title">
        <h2 id="dialog-title">A modal dialog</h2>
        <p>The page behind it is inert, but a toast is not.</p>
        <div className="buttons">
          <button className="button primary" onClick={() => play(actionDemos[0]!)}>
            Show a toast
          </button>
          <button className="button" onClick={() => dialog.current?.close()}>
            Done
          </button>
        </div>
      </dialog>
    </>
  );
}
