import { panelAround, removeButtonsIn } from './panel';

/** Moves focus from an inbox's remove button to the next, since the button is about to go. */
export function passFocusOn(): void {
  const button = document.activeElement as HTMLElement | null;
  const panel = panelAround(button);
  const buttons = removeButtonsIn(panel);
  const index = buttons.indexOf(button!);
  if (index >= 0)
    (buttons[index + 1] ?? buttons[index - 1] ?? panel)?.focus({ preventScroll: true });
}
