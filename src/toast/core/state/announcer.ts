// Decides what screen readers hear, and when. A toast is announced once it is drawn, and again when
// its text or type changes. New text waits until a second after the toast's last announcement, and
// a new type does not wait.
//
// A phone speaks each announcement. In a browser the row is in a live region and is read as it
// changes, so a row whose text has to wait is muted, and that text is later given to the region.
import { isFunction } from '../input/checks';
import { textOf } from '../input/textOf';
import type { ToastState, ToastType } from '../types';
import { hasRow, isOpen, type ToastRecord } from './record';

const INTERVAL_MS = 1000;
/** A phone queues speech, so without a limit a burst of toasts would be read long after it left. */
const MAX_SPOKEN_PER_INTERVAL = 5;

export interface Message {
  text: string;
  urgent: boolean;
  type: ToastType;
  /** Changes when there is something new to announce. With a numeric `progress`, only the type counts. */
  key: string;
  /** Whether the text is only the type's label, because the real text is inside a component. */
  isFallback: boolean;
}

export interface Announcement extends Message {
  id: number;
  /** The time until its toast may be announced again. */
  cooldownMs: number;
  /** Whether the live region needs it in an element of its own, since its row was muted. */
  isDelayed: boolean;
}

/** What has been announced of one toast, and what has yet to be. */
interface Entry {
  last?: Announcement;
  pending?: Message;
  isMuted?: boolean;
}

/** How the active host announces. It has no `speak` in a browser, which uses a live region. */
export interface SpeechOutput {
  speak?(message: Message): void;
  /**
   * Announcements wait while this is set, since they would be dropped or spoken over another app.
   */
  isInBackground?: boolean;
}

export function messageOf(toast: ToastState, record: ToastRecord, label: string): Message {
  const { type, announcement, content, title, description } = toast;
  const heading = textOf(isFunction(content) ? record.renderedContent : content) || textOf(title);
  const lines = [heading || label, content === undefined && textOf(description)];
  const text = announcement === undefined ? lines.filter(Boolean).join('. ') : announcement || '';
  return {
    type,
    text,
    urgent: toast.urgent === true,
    key: type + (typeof toast.progress === 'number' ? '' : text),
    isFallback: announcement === undefined && (!heading || (!!content && heading === label)),
  };
}

export type Announcer = ReturnType<typeof createAnnouncer>;

export function createAnnouncer(
  read: (toast: ToastState, record: ToastRecord) => Message,
  getOutput: () => SpeechOutput,
) {
  const entries = new Map<ToastRecord, Entry>();
  /** The announcements of the last interval. */
  let recent: Announcement[] = [];
  let count = 0;

  function isDue({ last }: Entry, { type }: Message): boolean {
    const { speak, isInBackground } = getOutput();
    if (speak && (isInBackground || recent.length >= MAX_SPOKEN_PER_INTERVAL)) return false;
    return !last || last.cooldownMs <= 0 || last.type !== type;
  }

  const countPending = () => [...entries.values()].filter(({ pending }) => pending).length;

  /** When not all can be spoken, urgent toasts go first, and then those that have not been heard at all. */
  const priorityOf = ({ pending, last }: Entry) => (pending?.urgent ? 2 : Number(!last));

  return {
    /**
     * Decides, before a change is drawn, whether the live region should skip the toast's row. It
     * should when the new text has to wait, when only the progress has changed, or when a new row
     * repeats what an earlier row said.
     *
     * Returns the public `heard`: whether the row is muted and has nothing new to say.
     */
    updateMuting(record: ToastRecord, toast: ToastState): boolean {
      const entry = entries.get(record);
      if (!entry?.last) return false;
      const message = read(toast, record);
      const isSameAsLast = message.key === entry.last.key;
      if (!isSameAsLast) entry.isMuted = !isDue(entry, message);
      else entry.isMuted ||= !hasRow(record) || message.text !== entry.last.text;
      return isSameAsLast && entry.isMuted === true;
    },

    /** Queues the announcement of a toast that has been drawn, if it has anything new to say. */
    enqueue(record: ToastRecord): void {
      const entry = entries.get(record) ?? {};
      const message = read(record.toast, record);
      entry.pending = message.text && message.key !== entry.last?.key ? message : undefined;
      entries.set(record, entry);
    },

    /** Makes the announcements that are due. */
    flush(): void {
      const { speak, isInBackground } = getOutput();
      const queue = [...entries];
      if (recent.length + countPending() > MAX_SPOKEN_PER_INTERVAL) {
        queue.sort(([, a], [, b]) => priorityOf(b) - priorityOf(a));
      }
      for (const [record, entry] of queue) {
        // If a toast closes while an update waits, the update is still announced. Otherwise the
        // user could hear "Saving" and never "Saved".
        const maySpeakAfterClose = !isOpen(record) && entry.last && !isInBackground;
        if (!hasRow(record) && !maySpeakAfterClose) entry.pending = undefined;
        if (entry.pending && isDue(entry, entry.pending)) {
          const isDelayed = !speak && entry.isMuted === true;
          entry.last = { ...entry.pending, id: ++count, cooldownMs: INTERVAL_MS, isDelayed };
          recent.push(entry.last);
          speak?.(entry.pending);
          entry.pending = undefined;
        }
        if (!isOpen(record) && !entry.pending) entries.delete(record);
      }
    },

    advanceTime(ms: number): void {
      recent = recent.filter((announced) => (announced.cooldownMs -= ms) > 0);
    },

    timeToNextChange(): number {
      const isWaiting = countPending() > 0;
      const awaited = recent.filter(({ isDelayed }) => isWaiting || isDelayed);
      return Math.min(...awaited.map(({ cooldownMs }) => cooldownMs));
    },

    clear(): void {
      entries.clear();
      recent = [];
    },

    mutedRows: () => [...entries].flatMap(([{ rowId }, { isMuted }]) => (isMuted ? rowId : [])),
    delayed: () => recent.filter(({ isDelayed }) => isDelayed),
  };
}
