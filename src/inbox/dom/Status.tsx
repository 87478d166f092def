import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { Ring } from '../../toast/dom/card/Glyph';
import { pressedWith } from '../../toast/dom/card/pressedWith';
import { watchEnd } from '../browser/watchEnd';
import type { InboxView } from '../react/useInboxView';

export function Spinner({ label, isAlone }: { label: string; isAlone?: boolean }): ReactNode {
  return (
    <div
      className="melba-inbox-status"
      role="progressbar"
      aria-label={label}
      data-alone={isAlone || undefined}
    >
      <Ring />
      {label}
    </div>
  );
}

/** Stays mounted while it is blank, since screen readers speak only changes to a known region. */
export function Status({ view }: { view: InboxView }): ReactNode {
  const { status, labels, loadMore } = view;
  const isAlone = view.items.length === 0;
  const region = useRef<HTMLDivElement>(null);

  // `loadMore` is new at each render, so the rows that are watched are always the last ones.
  useEffect(() => loadMore && watchEnd(region.current, loadMore), [loadMore]);

  function retry({ currentTarget }: MouseEvent): void {
    // The button is about to go, and would take the focus with it.
    currentTarget.closest<HTMLElement>('[aria-live]')?.focus({ preventScroll: true });
    view.retry();
  }

  return (
    <div ref={region} aria-live="polite" tabIndex={-1}>
      {status === 'error' ? (
        <div className="melba-inbox-status" data-alone={isAlone || undefined}>
          <span>{labels.error}</span>
          <button className="melba-inbox-retry" {...pressedWith(retry)}>
            {labels.retry}
          </button>
        </div>
      ) : (
        status && <Spinner label={labels.loading} isAlone={isAlone} />
      )}
    </div>
  );
}
