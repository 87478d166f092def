/** Room for the largest item, which keeps the search of a badly broken text short. */
const LONGEST = 80_000;

/** Where the object that opens at `start` closes, or -1. */
function endOfObject(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let index = start; index < Math.min(text.length, start + LONGEST); index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index + 1;
  }
  return -1;
}

/** Picks every whole object that `read` accepts out of JSON that is cut short or broken. */
export function objectsIn<Found>(
  text: string,
  read: (value: unknown) => Found | undefined,
): Found[] {
  const found: Found[] = [];
  for (let start = text.indexOf('{'); start >= 0; start = text.indexOf('{', start + 1)) {
    const end = endOfObject(text, start);
    try {
      const value = end < 0 ? undefined : read(JSON.parse(text.slice(start, end)));
      if (value === undefined) continue;
      found.push(value);
      start = end - 1;
    } catch {
      // This one is broken too, but objects inside it may be whole.
    }
  }
  return found;
}
