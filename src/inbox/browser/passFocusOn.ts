/** Moves focus from an inbox's remove button to the next, since the button is about to go. */
export function passFocusOn(): void {
  const button = document.activeElement as HTMLElement | null;
  const inbox = button?.closest<HTMLElement>('[data-melba-inbox]');
  const buttons = [...(inbox?.querySelectorAll<HTMLElement>('[data-slot="remove"]') ?? [])];
  const index = buttons.indexOf(button!);
  if (index >= 0)
    (buttons[index + 1] ?? buttons[index - 1] ?? inbox)?.focus({ preventScroll: true });
}
