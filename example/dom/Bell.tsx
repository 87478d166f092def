import { useId, useState, type CSSProperties, type MouseEvent } from 'react';
import { Badge, Messages } from '../snippets/inbox';
import { placePopover } from '../src/page/placePopover';

/** The browser closes a popover on Escape, and on a click outside it. */
export function Bell() {
  const id = useId();
  const [position, setPosition] = useState<CSSProperties>();

  function place({ currentTarget }: MouseEvent) {
    const box = placePopover(currentTarget.getBoundingClientRect(), {
      width: innerWidth,
      height: innerHeight,
    });
    // It is placed on the page and not the window, so that it scrolls along with the bell.
    setPosition(
      'top' in box ? { ...box, top: box.top + scrollY } : { ...box, bottom: box.bottom - scrollY },
    );
  }

  return (
    <div className="bell">
      <button
        className="button round"
        aria-label="Open the inbox"
        popoverTarget={id}
        onClick={place}
      >
        <svg viewBox="0 0 18 19" width="18" aria-hidden fill="currentColor">
          <path d="M2.5 13V6.5a6.5 6.5 0 0 1 13 0V13H17a1 1 0 0 1 0 2H1a1 1 0 0 1 0-2zm4 3h5a2.5 3 0 0 1-5 0" />
        </svg>
      </button>
      <span className="badge">
        <Badge />
      </span>
      <div id={id} popover="auto" className="popover" style={position}>
        <Messages />
        <button className="button" popoverTarget={id} popoverTargetAction="hide">
          Close
        </button>
      </div>
    </div>
  );
}
