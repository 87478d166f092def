import type { Demo } from '../src/code/snippet';
import { successDemo } from '../src/demos';
import { CHOICES, PREVIEWS } from '../src/state/settings';
import type { Playground } from './usePlayground';

const OPTIONS = {
  position: ['top-left', 'top', 'top-right', 'center', 'bottom-left', 'bottom', 'bottom-right'],
  ...CHOICES,
};

const FIELDS: [keyof typeof OPTIONS, Demo][] = [['position', successDemo], ...PREVIEWS];

export function Controls({ settings, configure, reset }: Playground) {
  return (
    <div className="controls">
      {FIELDS.map(([name, preview]) => (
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
      <button className="button" onClick={reset}>
        Reset the Toaster
      </button>
    </div>
  );
}
