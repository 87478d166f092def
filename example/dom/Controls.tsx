import { burstDemo, pillsDemo, stackDemo } from '../src/demos/crowds';
import type { Demo } from '../src/demos/demo';
import { successDemo } from '../src/demos/types';
import { CHOICES } from '../src/state/settings';
import { INITIAL_SETTINGS, POSITIONS } from './settings';
import type { Playground } from './usePlayground';

const OPTIONS = { position: POSITIONS, ...CHOICES };

/** Each choice, with the demo that shows its effect best. */
const PREVIEWS: [keyof typeof OPTIONS, Demo][] = [
  ['position', successDemo],
  ['layout', stackDemo],
  ['theme', successDemo],
  ['overflow', burstDemo],
  ['max', burstDemo],
  ['gap', pillsDemo],
  ['motion', stackDemo],
];

export function Controls({ settings, configure }: Playground) {
  return (
    <div className="controls">
      {PREVIEWS.map(([name, preview]) => (
        <fieldset key={name} className={`choice ${name}-choice`}>
          <legend>{name}</legend>
          <div>
            {OPTIONS[name].map((value) => (
              <label key={value}>
                <input
                  type="radio"
                  name={name}
                  value={value}
                  checked={value === settings[name]}
                  onChange={() => configure({ [name]: value }, preview)}
                />
                {value}
              </label>
            ))}
          </div>
        </fieldset>
      ))}
      <label className="toggle">
        <span>
          <code>tinted</code> Cards take the colour of their type
        </span>
        <input
          type="checkbox"
          role="switch"
          checked={settings.tinted}
          onChange={({ target }) => configure({ tinted: target.checked }, successDemo)}
        />
      </label>
      <button className="button" onClick={() => configure(INITIAL_SETTINGS)}>
        Reset the Toaster
      </button>
    </div>
  );
}
