import { toast, type ToasterProps } from 'react-native-melba/dom';
import { CHOICES } from '../src/state/settings';

const { layout, theme, motion } = CHOICES;
const position = [
  'bottom-right',
  'bottom',
  'bottom-left',
  'center',
  'top-left',
  'top',
  'top-right',
];

export function Controls({ onChange }: { onChange: (patch: ToasterProps) => void }) {
  function change(name: string, value: string | boolean) {
    onChange({ [name]: value });
    toast.success('Toaster changed', `${name}: ${value}`);
  }

  return (
    <>
      {Object.entries({ position, layout, theme, motion }).map(([name, values]) => (
        <select key={name} aria-label={name} onChange={({ target }) => change(name, target.value)}>
          {values.map((value) => (
            <option key={value}>{value}</option>
          ))}
        </select>
      ))}
      <label>
        <input type="checkbox" onChange={({ target }) => change('tinted', target.checked)} /> tinted
      </label>
    </>
  );
}
