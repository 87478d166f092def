// Focus and paging for an inbox in a web page. Both renderers put the same data attributes on their
// elements, so this code serves either.
import { ROWS_NEAR_END } from '../react/useLoading';

const panelAround = (element: Element | null | undefined): HTMLElement | undefined =>
  element?.closest<HTMLElement>('[data-melba-inbox]') ?? undefined;

/** Each row has one remove button as a direct child, so these also lead to the rows. */
const removeButtonsIn = (panel: Element | undefined): HTMLElement[] => [
  ...(panel?.querySelectorAll<HTMLElement>('[data-slot="remove"]') ?? []),
];

/** Moves focus to a neighbouring row's remove button, or it would be lost with the removed row. */
export function focusNextRow(): void {
  const button = document.activeElement as HTMLElement | null;
  const panel = panelAround(button);
  const buttons = removeButtonsIn(panel);
  const index = buttons.indexOf(button!);
  if (index >= 0)
    (buttons[index + 1] ?? buttons[index - 1] ?? panel)?.focus({ preventScroll: true });
}

/**
 * Calls back when one of the last rows is visible, or the panel itself if it has none. It observes
 * rows instead of setting `rootMargin`, which applies to only one scroll container, while the list,
 * the page or an element between them may be the one that scrolls.
 */
export function watchListEnd(
  withinPanel: Element | null,
  onNearEnd: () => void,
): (() => void) | undefined {
  const panel = panelAround(withinPanel);
  // jsdom has no `IntersectionObserver`.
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
