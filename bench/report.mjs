// Markdown goes to stdout and progress to stderr, so that the tables can be piped into a file.

export const progress = (text) => console.error(`${text}…`);

export const number = (value, digits = 0) =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const kilobytes = (bytes, digits = 1) => `${number(bytes / 1000, digits)} kB`;

export const milliseconds = (time) => `${number(time, 1)} ms`;

export const ratio = (value, base) => number(value / base, 2);

/** Prints rows whose keys are the column headings. The first column is a label, the rest figures. */
export function printTable(title, rows) {
  const headings = Object.keys(rows[0]);
  const body = rows.map(Object.values);
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...body.map((cells) => cells[column].length)),
  );
  const rule = widths.map((width, column) => (column ? ':' : '-').padStart(width, '-'));
  const pad = (cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]));
  const lines = [headings, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}
