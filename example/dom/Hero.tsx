import { ToastCard } from 'react-native-melba/dom';
import UndoCard, * as undoCard from '../snippets/UndoCard';
import { codeOf } from '../src/code/snippet';
import { stackDemo, successDemo } from '../src/demos';
import { Slice } from './Slice';
import type { Playground } from './usePlayground';

export function Hero({ play, showCode }: Playground) {
  const card = { testID: 'gallery-card' };

  return (
    <div className="hero">
      <div>
        <h1>
          Same toasts, <em>plain React.</em>
        </h1>
        <p className="lead">
          The same calls and the same look, with no React Native and no stylesheet to import.
        </p>
        <div className="buttons">
          <button className="button large primary" onClick={() => play(successDemo)}>
            Make a toast
          </button>
          <button className="button large" onClick={() => play(stackDemo)}>
            Stack them
          </button>
        </div>
        <p className="hint">
          <kbd>Alt</kbd> + <kbd>T</kbd> takes the keyboard to the newest toast.
        </p>
      </div>
      <div className="gallery" role="group" aria-label="Sample toasts">
        <Slice crust={4.5} />
        <div className="early">
          <ToastCard
            {...card}
            type="success"
            title="Saved"
            description="Your recipe is up to date"
          />
        </div>
        <div className="late">
          <ToastCard {...card} type="info" title="Uploading menu.pdf" progress={0.64} />
        </div>
        <div className="early">
          <UndoCard onUndo={() => showCode(codeOf(undoCard))} />
        </div>
        <div className="late">
          <ToastCard {...card} type="error" title="The toast is burnt" />
        </div>
        <div className="middle">
          <ToastCard {...card} type="success" variant="pill" title="Link copied" />
        </div>
      </div>
    </div>
  );
}
