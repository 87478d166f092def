import { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { Ring } from '../../toast/dom/card/Glyph';
import { buttonProps } from '../../toast/dom/card/buttonProps';
import { watchListEnd } from '../browser/panel';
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

/**
 * The spinner or the error under the list. It stays mounted while it is empty, because screen
 * readers announce changes only in a live region that was already there.
 */
export function Status({ view }: { view: InboxView }): ReactNode {
  const { status, labels, loadMore } = view;
  const isAlone = view.items.length === 0;
  const region = useRef<HTMLDivElement>(null);

  // `loadMore` is new at each render, so the rows that are watched are always the last ones.
  useEffect(() => loadMore && watchListEnd(region.current, loadMore), [loadMore]);

  function retry({ currentTarget }: MouseEvent): void {
    // The button unmounts during the retry, so focus moves to the region or it would be lost.
    currentTarget.closest<HTMLElement>('[aria-live]')?.focus({ preventScroll: true });
    view.retry();
  }

  return (
    <div ref={region} aria-live="polite" tabIndex={-1}>
      {status === 'error' ? (
        <div className="melba-inbox-status" data-alone={isAlone || undefined}>
          <span>{labels.error}</span>
          <button className="melba-inbox-retry" {...buttonProps(retry)}>
            {labels.retry}
          </button>
        </div>
      ) : (
        status && <Spinner label={labels.loading} isAlone={isAlone} />
      )}
    </div>
  );
}
