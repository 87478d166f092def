// Finds the whole items in stored JSON that is cut short or broken. An item's `data` can look like
// an item, or like a list of them, so an object counts only if it stands in the list of items itself.

/** More than the largest item, which keeps the search of a badly broken text short. */
const MAX_ITEM_LENGTH = 80_000;

/** Objects that follow each other with only a comma between them. */
interface Run {
  values: object[];
  end: number;
}

/** Parses the object that opens at `start`, if it is whole. */
function objectAt(text: string, start: number): { value: object; end: number } | undefined {
  if (text[start] !== '{') return;
  let depth = 0;
  let isInString = false;
  for (let index = start; index < Math.min(text.length, start + MAX_ITEM_LENGTH); index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) {
      try {
        return { value: JSON.parse(text.slice(start, index + 1)) as object, end: index + 1 };
      } catch {
        return;
      }
    }
  }
}

function runAt(text: string, start: number): Run {
  const run: Run = { values: [], end: start };
  for (let next = objectAt(text, start); next; next = objectAt(text, run.end + 1)) {
    run.values.push(next.value);
    run.end = next.end;
    if (text[run.end] !== ',') break;
  }
  return run;
}

/** Whether a run that was found after a break is in the list of items, and not in an item's data. */
function isInItemList(text: string, start: number, { end }: Run, lastStamps: number): boolean {
  const before = text.slice(Math.max(0, start - 20), start).trimEnd();
  const after = text.slice(end, end + 20).trimStart();
  // Every item ends with its stamps. So if a list closes before the last of those, it was nested.
  const closesEarly = /^[\]}]/.test(after) && end < lastStamps;
  return !/[:[]$/.test(before) && !closesEarly;
}

/** Whether the object that opens at `start` is valid JSON up to `nested`, which is then inside it. */
function isValidUpTo(text: string, start: number, nested: number): boolean {
  const opening = text.slice(start, nested);
  const closers: string[] = [];
  for (const [token] of opening.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{}]/g)) {
    if (token === '{' || token === '[') closers.unshift(token === '{' ? '}' : ']');
    else if (token === '}' || token === ']') closers.shift();
  }
  return objectAt(`${opening}0${closers.join('')}`, 0) !== undefined;
}

export function salvageItems(text: string): object[] {
  const listStart = /^(?:(?!"data")[^[])*\[\s*/.exec(text.slice(0, 1000))?.[0].length ?? 0;
  const first = listStart > 0 ? runAt(text, listStart) : { values: [], end: 0 };
  const items = first.values;
  const lastStamps = text.lastIndexOf('"stamps"');

  let brokenAt = text.indexOf('{', first.end);
  for (let start = brokenAt; start >= 0;) {
    const run = runAt(text, start);
    const stamped = run.values.filter((value) => 'stamps' in value);
    const isNested = () => start - brokenAt < MAX_ITEM_LENGTH && isValidUpTo(text, brokenAt, start);
    const next = text.indexOf('{', Math.max(run.end, start + 1));
    if (stamped.length > 0 && isInItemList(text, start, run, lastStamps) && !isNested()) {
      for (const item of stamped) items.push(item);
      brokenAt = next;
    }
    start = next;
  }
  return items;
}
