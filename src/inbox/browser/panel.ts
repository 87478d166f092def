// Both renderers mark their elements alike, so that the code for browsers serves either.

export const panelAround = (element: Element | null | undefined): HTMLElement | undefined =>
  element?.closest<HTMLElement>('[data-melba-inbox]') ?? undefined;

/** There is one in each row, as its direct child. */
export const removeButtonsIn = (panel: Element | undefined): HTMLElement[] => [
  ...(panel?.querySelectorAll<HTMLElement>('[data-slot="remove"]') ?? []),
];
