/** Keeps the previous object or array if the next has the same members, so that React skips it. */
export function keepIfShallowEqual<Value extends object>(
  previous: Value | undefined,
  next: Value,
): Value {
  const keys = Object.keys(next) as (keyof Value)[];
  const isSame =
    previous !== undefined &&
    Object.keys(previous).length === keys.length &&
    keys.every((key) => key in previous && Object.is(previous[key], next[key]));
  return isSame ? previous : next;
}
