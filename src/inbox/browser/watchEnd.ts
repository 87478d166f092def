import { ROWS_NEAR_END } from '../react/useLoading';
import { panelAround, removeButtonsIn } from './panel';

/**
 * Calls back when one of the last rows is in sight, or the panel itself if it has none. Rows are
 * watched in place of a margin, which would apply to only one of the elements that may scroll.
 */
export function watchEnd(
  withinPanel: Element | null,
  onNearEnd: () => void,
): (() => void) | undefined {
  const panel = panelAround(withinPanel);
  // Test DOMs have no observer.
  if (!panel || typeof IntersectionObserver === 'undefined') return undefined;
  const observer = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) onNearEnd();
  });
  const rows = removeButtonsIn(panel)
    .slice(-ROWS_NEAR_END)
    .map((button) => button.parentElement!);
  for (const element of rows.length > 0 ? rows : [panel]) observer.observe(element);
  return () => observer.disconnect();
}
