// Finds the whole items in stored JSON that is cut short or broken. An item's `data` can look like
// an item, or like a list of them, so an object counts only if it stands in the list of items itself.

/** More than the largest item, which keeps the search of a badly broken text short. */
const MAX_ITEM_LENGTH = 80_000;

/** Up to the first item. Either the name or the bracket may be what is damaged. */
const LIST_OPENING = /^(?:(?!"data")[^[])*?(?:"items":\s*\[?|\[)\s*/;

/** Objects that follow each other with only a comma between them. */
interface Run {
  values: object[];
  end: number;
}

/** Parses the object or array that opens at `start`, if it is whole. */
function objectAt(text: string, start: number): { value: object; end: number } | undefined {
  const [open, close] = text[start] === '[' ? '[]' : '{}';
  if (text[start] !== open) return;
  let depth = 0;
  let isInString = false;
  for (let index = start; index < Math.min(text.length, start + MAX_ITEM_LENGTH); index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === open) depth++;
    else if (character === close && --depth === 0) {
      try {
        return { value: JSON.parse(text.slice(start, index + 1)) as object, end: index + 1 };
      } catch {
        return;
      }
    }
  }
}

function runAt(text: string, start: number, maxCount = Infinity): Run {
  const run: Run = { values: [], end: start };
  for (let next = objectAt(text, start); next; next = objectAt(text, run.end + 1)) {
    run.values.push(next.value);
    run.end = next.end;
    if (text[run.end] !== ',' || run.values.length >= maxCount) break;
  }
  return run;
}

/** Whether the object that opens at `start` is valid JSON up to `nested`, which is then inside it. */
function isValidUpTo(text: string, start: number, nested: number): boolean {
  const opening = text.slice(start, nested);
  const closers: string[] = [];
  for (const [token] of opening.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{}]/g)) {
    if (token === '{' || token === '[') closers.unshift(token === '{' ? '}' : ']');
    else if (token === '}' || token === ']') closers.shift();
  }
  const completed = `${opening}0${closers.join('')}`;
  return objectAt(completed, 0)?.end === completed.length;
}

export function salvageItems(text: string): object[] {
  const listStart = LIST_OPENING.exec(text.slice(0, 1000))?.[0].length ?? 0;
  const first = listStart > 0 ? runAt(text, listStart) : { values: [], end: 0 };
  const items = first.values;
  const lastStamps = text.lastIndexOf('"stamps"');

  let brokenAt = text.indexOf('{', first.end);
  for (let start = brokenAt; start >= 0;) {
    const before = text.slice(Math.max(0, start - 20), start).trimEnd();
    // The value of a property stands alone, so what follows it may be an item again.
    const isProperty = /[:"]$/.test(before);
    const { values, end } = runAt(text, start, isProperty ? 1 : Infinity);
    const stamped = values.filter((value) => 'stamps' in value);
    // Every item ends with its stamps. So a list that closes before the last of those is nested.
    const closesEarly = /^\s*[\]}]/.test(text.slice(end, end + 20)) && end < lastStamps;
    const isNested = () =>
      isProperty ||
      before.endsWith('[') ||
      closesEarly ||
      (start - brokenAt < MAX_ITEM_LENGTH && isValidUpTo(text, brokenAt, start));

    const next = text.indexOf('{', Math.max(end, start + 1));
    if (stamped.length > 0 && !isNested()) {
      for (const item of stamped) items.push(item);
      brokenAt = next;
    }
    start = next;
  }
  return items;
}

/** The whole entries at the start of a list that follows the items. */
export function salvageList(text: string, name: 'removed' | 'remote'): unknown[] {
  const opening = `"${name}":[`;
  const start = text.indexOf(opening, text.lastIndexOf('"stamps"'));
  return start < 0 ? [] : runAt(text, start + opening.length).values.filter(Array.isArray);
}
