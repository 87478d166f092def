const WIDTH_PX = 380;
const MARGIN_PX = 12;
const GAP_PX = 8;

interface Size {
  width: number;
  height: number;
}

/** Puts a popover below or above its button, wherever there is more room, and within the window. */
export function placePopover(button: Size & { x: number; y: number }, window: Size) {
  const width = Math.min(WIDTH_PX, window.width - 2 * MARGIN_PX);
  const left = Math.max(MARGIN_PX, button.x + button.width - width);
  const top = button.y + button.height + GAP_PX;
  const bottom = window.height - button.y + GAP_PX;
  const maxHeight = window.height - Math.min(top, bottom) - MARGIN_PX;
  return { left, width, maxHeight, ...(top <= bottom ? { top } : { bottom }) };
}
