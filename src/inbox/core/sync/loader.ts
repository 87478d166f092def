// Loads the service's items: from the newest for a refresh, or from a cursor for the next page.
import type { ToastId } from '../../../toast/core/types';
import { takeListing, type Listing } from '../model/listing';
import type { Message } from '../model/message';
import { hasUnsent } from '../model/queue';
import { newestFirst } from '../model/records';
import { withRetries } from '../retry';
import { HeldRange, readPage, type Page } from './pages';
import { startRequest, type RemoteRequest, type SyncContext } from './request';

/**
 * The first load reads at most this many pages more than the user once scrolled through. Without
 * that, an inbox that has grown by pushes would be read in full at every start.
 */
const EXTRA_FIRST_PAGES = 4;
/** A service whose pages bring nothing new this many times in a row is not asked further. */
const MAX_EMPTY_PAGES = 20;
/** A refresh can make a page useless while it loads, so `loadMore()` tries a few times. */
const MAX_PAGE_ATTEMPTS = 4;

export interface Loader {
  getState(): { refreshing: boolean; loadingMore: boolean; error: Error | undefined };
  refresh(): Promise<void>;
  loadMore(): Promise<void>;
  close(): void;
}

export function createLoader(context: SyncContext, isSending: () => boolean): Loader {
  const { remote, persistence, limit, save, onChange, report } = context;
  const requests = new Set<RemoteRequest>();
  let hasLoaded = false;
  let error: Error | undefined;
  let refreshing: Promise<void> | undefined;
  let loadingMore: Promise<void> | undefined;
  /** The stamp of the latest refresh whose answer was taken. */
  let takenAt = 0;
  /** It is not stored, since a cursor may expire, or be a value that JSON cannot hold. */
  let cursor: { value: unknown; lastId: ToastId | undefined } | undefined;

  const retrying = withRetries(async () => {
    if (!hasLoaded) await (refreshing ?? refresh());
    if (!hasLoaded) throw error;
  }, ignoreReported);

  const lastId = () => persistence.contents.paging?.lastId;
  const isCursorValid = () => cursor !== undefined && cursor.lastId === lastId();
  const hasMore = ({ contents } = persistence) =>
    contents.paging?.hasMore && newestFirst(contents).length < limit;

  async function loadPage(value: unknown): Promise<Page> {
    if (persistence.isClosed) throw new Error('The inbox is closed.');
    const request = startRequest('load', (signal) => remote.load({ cursor: value, signal }));
    requests.add(request);
    return readPage(await request.answer.finally(() => requests.delete(request)), value, report);
  }

  /** Reads pages until there are no more, or `isEnough` says so. */
  async function loadPages(
    first: unknown,
    isEnough: (ids: Set<unknown>, pages: Page[]) => boolean,
  ): Promise<Page[]> {
    const pages: Page[] = [];
    const ids = new Set<unknown>();
    for (let next = first, emptyPages = 0; emptyPages < MAX_EMPTY_PAGES;) {
      const page = await loadPage(next);
      // A new item shifts the others, so the same item can be on two pages.
      page.messages = page.messages.filter(({ content }) => !ids.has(content.id));
      page.ids.forEach((id) => ids.add(id));
      pages.push(page);
      if (page.next === undefined || (page.messages.length > 0 && isEnough(ids, pages))) break;
      emptyPages = page.messages.length > 0 ? 0 : emptyPages + 1;
      next = page.next;
    }
    return pages;
  }

  function take(pages: Page[], askedAt: number, isNextPage: boolean): void {
    const last = pages[pages.length - 1]!;
    const messages = pages.flatMap((page) => page.messages);
    const end = lastOf(messages)?.content.id ?? (isNextPage ? lastId() : undefined);
    const listing: Listing = {
      messages,
      ids: new Set(pages.flatMap((page) => [...page.ids])),
      askedAt,
      isNextPage,
    };
    if (isNextPage || !pages[0]!.isArray) {
      const unread = pages.flatMap((page) => page.unread ?? []);
      listing.pages = {
        count: pages.length,
        hasMore: last.next !== undefined,
        lastId: end,
        unread,
        wasSending: isSending(),
      };
    }
    persistence.edit((contents, edit) => takeListing(contents, listing, edit));
    cursor = last.next === undefined ? undefined : { value: last.next, lastId: end };
  }

  async function loadFromNewest(askedAt: number, isCurrent: () => boolean): Promise<void> {
    const depth = persistence.contents.paging?.depth ?? 1;
    // The count can be corrected only for changes whose items are listed.
    const maxPages =
      hasLoaded || hasUnsent(persistence.contents) ? Infinity : depth + EXTRA_FIRST_PAGES;
    let range: HeldRange | undefined;
    let rangeEnd: ToastId | undefined;
    let isCovered = false;

    const pages = await loadPages(undefined, (ids, read) => {
      // `loadMore()` may have added a page in the meantime.
      if (!range || rangeEnd !== lastId()) range = new HeldRange(persistence.contents);
      rangeEnd = lastId();
      isCovered = range.isCoveredBy(ids, lastOf(lastOf(read)!.messages));
      return isCovered || ids.size >= limit || read.length >= maxPages;
    });
    if (!isCurrent()) return;
    if (range?.ids.size && isCovered && pages.length > 1) pages.push(range.cut(pages.pop()!));
    takenAt = askedAt;
    hasLoaded = true;
    retrying.stop();
    take(pages, askedAt, false);
  }

  /** Runs one load, and records how it ended. It never rejects. */
  async function track(load: (askedAt: number, isCurrent: () => boolean) => Promise<void>) {
    // The read tells what is held, and whether the storage has been wiped at a logout.
    await save();
    const { wipes } = persistence;
    const askedAt = persistence.nextStamp();
    const isCurrent = () =>
      !persistence.isClosed && wipes === persistence.wipes && askedAt > takenAt;
    try {
      await load(askedAt, isCurrent);
      if (askedAt >= takenAt) error = undefined;
    } catch (cause) {
      if (persistence.isClosed) return;
      if (isCurrent()) error = toError(cause);
      report(cause);
    }
  }

  async function finish(): Promise<void> {
    onChange();
    if (!persistence.isClosed) await save();
  }

  function refresh(): Promise<void> {
    const latest: Promise<void> = track(loadFromNewest).then(() => {
      if (refreshing === latest) refreshing = undefined;
      return finish();
    });
    refreshing = latest;
    onChange();
    return latest;
  }

  async function loadNextPage(): Promise<void> {
    for (let attempt = 0, isDone = false; !isDone && attempt < MAX_PAGE_ATTEMPTS; attempt++) {
      if (persistence.isClosed || !hasMore()) return;
      // After a restart, or after items were evicted, only a refresh can find the cursor.
      if (!isCursorValid()) await (refreshing ?? refresh());
      else {
        await track(async (askedAt, isCurrent) => {
          if (!isCursorValid()) return;
          const { value, lastId: after } = cursor!;
          const held = new HeldRange(persistence.contents).ids;
          const pages = await loadPages(value, (ids) => [...ids].some((id) => !held.has(id)));
          isDone = isCurrent() && after === lastId();
          if (isDone) take(pages, askedAt, true);
        });
      }
      if (error) return;
    }
  }

  function loadMore(): Promise<void> {
    if (loadingMore || !hasMore()) return loadingMore ?? Promise.resolve();
    loadingMore = loadNextPage().then(() => {
      loadingMore = undefined;
      return finish();
    });
    onChange();
    return loadingMore;
  }

  void refresh();
  void retrying.run();

  return {
    getState: () => ({
      refreshing: refreshing !== undefined && !persistence.isClosed,
      loadingMore: loadingMore !== undefined && !persistence.isClosed,
      error,
    }),
    refresh,
    loadMore,
    close() {
      retrying.stop();
      requests.forEach((request) => request.abandon());
    },
  };
}

const lastOf = <Value extends Page | Message>(values: Value[]): Value | undefined =>
  values[values.length - 1];

/** `track` has already reported the failure. */
function ignoreReported(): void {}

function toError(cause: unknown): Error {
  if (cause instanceof Error) return cause;
  const { message, status } = Object(cause) as { message?: unknown; status?: unknown };
  const reason = [message, cause, status].find((value) => /string|number/.test(typeof value));
  const text = `The inbox's remote.load() failed: ${reason ?? 'no cause was given'}`;
  return Object.assign(new Error(text), { cause, status });
}
