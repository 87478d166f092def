import { useRef } from 'react';
import { actionDemo } from '../src/demos';
import { Snippet } from './CodePanel';

export function DialogDemo() {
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
          <button className="button primary" onClick={actionDemo.run}>
            Show a toast
          </button>
          <button className="button" onClick={() => dialog.current?.close()}>
            Done
          </button>
        </div>
        <div className="code">
          <Snippet title="A dialog needs no setup" code={actionDemo.code} testID="screen-code" />
        </div>
      </dialog>
    </>
  );
}
