const MAX_NAMED = 5;

/** The first few of many problems, so that one error can stand for all of them. */
export function summarize(problems: string[], separator = ', '): string {
  const rest = problems.length - MAX_NAMED;
  const named = problems.slice(0, MAX_NAMED).join(separator);
  return rest > 0 ? `${named} (and ${rest} more)` : named;
}
