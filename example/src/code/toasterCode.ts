import { joinSources, MAX_LINE_LENGTH, sourceOf } from './snippet';

const indent = (text: string) => text.replace(/^/gm, '  ');

function valueCode(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value !== 'object' || !value) return String(value);
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${valueCode(field)},`);
  return `{\n${indent(fields.join('\n'))}\n}`;
}

function propCode([name, value]: [string, unknown]) {
  if (value === true) return name;
  if (typeof value === 'string') return `${name}="${value}"`;
  return `${name}={${typeof value === 'function' ? name : valueCode(value)}}`;
}

interface ToasterCode {
  name?: string;
  from: string;
  props: object;
  comment?: string;
  /** Snippets that export the props that are functions, each under its prop's name. */
  snippets?: object[];
}

/** Writes out a Toaster from the props that it really has. */
export function toasterCode({
  name = 'Toaster',
  from,
  props,
  comment = '// Render it once, last in your root.',
  snippets = [],
}: ToasterCode) {
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    .map(propCode);
  const oneLine = [`return <${name}`, ...attributes, '/>;'].join(' ');
  const element = `<${name}\n${indent(attributes.join('\n'))}\n/>`;
  const fits = indent(oneLine).length <= MAX_LINE_LENGTH && !oneLine.includes('\n');
  const source = `import { ${name} } from '${from}';

${comment}
export function Toasts() {
${indent(fits ? oneLine : `return (\n${indent(element)}\n);`)}
}`;
  return joinSources([source, ...snippets.map(sourceOf)]);
}
