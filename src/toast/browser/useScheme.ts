import { useCallback, useContext, useSyncExternalStore } from 'react';
import { createEmitter, type Emitter } from '../core/emitter';
import type { Settings } from '../core/input/settings';
import type { Scheme } from '../react/card/palette';
import { LayerContext } from './host/TopLayer';
import { listen, oncePerFrame, stopAll, type Stop } from './listen';

const darkQuery = () => window.matchMedia?.('(prefers-color-scheme: dark)');

/** The one scheme that the page declares, or else the system's. */
function readScheme(page: Document): Scheme {
  const declared = [
    getComputedStyle(page.body ?? page.documentElement).colorScheme,
    page.querySelector<HTMLMetaElement>('meta[name=color-scheme]')?.content,
  ].find((value) => value && value !== 'normal');
  const [only, other] = declared?.match(/light|dark/g) ?? [];
  if (only && !other) return only as Scheme;
  return darkQuery()?.matches ? 'dark' : 'light';
}

/** No event fires when `color-scheme` changes, so this watches the things that can change it. */
function watchScheme(page: Document, onChange: () => void): Stop {
  const { request, cancel } = oncePerFrame(page.defaultView ?? window, () => {
    observe();
    onChange();
  });
  const observer = new MutationObserver(() => {
    observer.disconnect();
    request();
  });

  // This runs again after each change, because a router can replace the head and the body.
  function observe(): void {
    for (const node of [page.documentElement, page.head, page.body]) {
      const subtree = node === page.head;
      if (node) observer.observe(node, { attributes: true, childList: true, subtree });
    }
  }

  observe();
  return stopAll(
    () => observer.disconnect(),
    cancel,
    listen(darkQuery(), { change: request }),
    // `load` catches a late stylesheet, and `change` a theme switch that uses `:has(:checked)`.
    listen(page, { load: request, change: request }, true),
  );
}

/**
 * Reading the scheme forces a style calculation, so all subscribers in a page share one watcher.
 */
const watched = new WeakMap<Document, { scheme: Scheme; changes: Emitter; stop: Stop }>();

function subscribe(page: Document, listener: () => void): Stop {
  const shared = watched.get(page) ?? {
    scheme: readScheme(page),
    changes: createEmitter(),
    stop: watchScheme(page, () => {
      shared.scheme = readScheme(page);
      shared.changes.emit();
    }),
  };
  watched.set(page, shared);
  return stopAll(shared.changes.subscribe(listener), () => {
    if (shared.changes.hasListeners()) return;
    shared.stop();
    watched.delete(page);
  });
}

/**
 * Resolves a theme to light or dark. For `'system'` it returns `undefined` on a server and during
 * hydration, because a server cannot know the user's scheme.
 */
export function useScheme(theme: Settings['theme'] | undefined): Scheme | undefined {
  const layer = useContext(LayerContext);
  const chosen = theme === 'light' || theme === 'dark' ? theme : undefined;
  // A test renderer can run with no document.
  const page = chosen ? undefined : (layer?.ownerDocument ?? globalThis.document);
  return useSyncExternalStore(
    useCallback((onChange) => (page ? subscribe(page, onChange) : stopAll()), [page]),
    () => (page ? (watched.get(page)?.scheme ?? readScheme(page)) : chosen),
    () => chosen,
  );
}
