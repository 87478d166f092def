// Decides what screen readers hear, and when. A toast is announced once it is drawn, and again when
// its text or type changes. New text waits until a second after the toast's last announcement.
//
// A phone speaks each announcement. In a browser the row is in a live region and is read as it
// changes, so a row whose text has to wait is muted, and that text is later given to the region.
import { isFunction } from '../input/checks';
import { textOf } from '../input/textOf';
import type { ToastState, ToastType } from '../types';
import { hasRow, isOpen, type ToastRecord } from './record';

const INTERVAL_MS = 1000;
/** A phone queues what it is asked to speak, so a burst of toasts has a limit too. */
const MAX_SPOKEN_PER_INTERVAL = 5;

export interface Message {
  text: string;
  urgent: boolean;
  type: ToastType;
  /** Changes when there is something new to announce. A step of progress is not new. */
  key: string;
  /** Whether the type's label stands in for text that only a component knows. */
  isFallback: boolean;
}

export interface Announcement extends Message {
  id: number;
  remainingMs: number;
  /** Whether the live region needs it in an element of its own, since its row was muted. */
  isDelayed: boolean;
}

interface Note {
  last?: Announcement;
  pending?: Message;
  isMuted?: boolean;
}

/** How the host that draws can announce. */
export interface Voice {
  speak?(message: Message): void;
  /** Speech from the background would be dropped, or spoken over another app. */
  isInBackground?: boolean;
}

export function messageOf(toast: ToastState, record: ToastRecord, label: string): Message {
  const { type, announcement, content, title, description } = toast;
  const heading = textOf(isFunction(content) ? record.drawnContent : content) || textOf(title);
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
  getVoice: () => Voice,
) {
  const notes = new Map<ToastRecord, Note>();
  /** The announcements of the last interval. */
  let recent: Announcement[] = [];
  let count = 0;

  function isDue({ last }: Note, { type }: Message): boolean {
    const { speak, isInBackground } = getVoice();
    if (speak && (isInBackground || recent.length >= MAX_SPOKEN_PER_INTERVAL)) return false;
    return !last || last.remainingMs <= 0 || last.type !== type;
  }

  const countPending = () => [...notes.values()].filter(({ pending }) => pending).length;

  /** When not all can be spoken, urgent toasts go first, and then those that have not been heard at all. */
  const priorityOf = ({ pending, last }: Note) => (pending?.urgent ? 2 : Number(!last));

  return {
    /**
     * Decides, before a change is drawn, whether the toast's row is muted: when its new text has to
     * wait, when its text is only a step of progress, or when a new row repeats what an old one said.
     * Returns whether it is muted with nothing new to say, which is the public `heard`.
     */
    updateMuting(record: ToastRecord, toast: ToastState): boolean {
      const note = notes.get(record);
      if (!note?.last) return false;
      const message = read(toast, record);
      const isHeard = message.key === note.last.key;
      if (!isHeard) note.isMuted = !isDue(note, message);
      else note.isMuted ||= !hasRow(record) || message.text !== note.last.text;
      return isHeard && note.isMuted === true;
    },

    /** Takes note of a toast that has been drawn. */
    offer(record: ToastRecord): void {
      const note = notes.get(record) ?? {};
      const message = read(record.toast, record);
      note.pending = message.text && message.key !== note.last?.key ? message : undefined;
      notes.set(record, note);
    },

    /** Makes the announcements that are due. */
    flush(): void {
      const { speak, isInBackground } = getVoice();
      const entries = [...notes];
      if (recent.length + countPending() > MAX_SPOKEN_PER_INTERVAL) {
        entries.sort(([, a], [, b]) => priorityOf(b) - priorityOf(a));
      }
      for (const [record, note] of entries) {
        // A toast that closes with new text still waiting gets that text out.
        const hasLastWord = !isOpen(record) && note.last && !isInBackground;
        if (!hasRow(record) && !hasLastWord) note.pending = undefined;
        if (note.pending && isDue(note, note.pending)) {
          const isDelayed = !speak && note.isMuted === true;
          note.last = { ...note.pending, id: ++count, remainingMs: INTERVAL_MS, isDelayed };
          recent.push(note.last);
          speak?.(note.pending);
          note.pending = undefined;
        }
        if (!isOpen(record) && !note.pending) notes.delete(record);
      }
    },

    passTime(ms: number): void {
      recent = recent.filter((announced) => (announced.remainingMs -= ms) > 0);
    },

    timeToNextChange(): number {
      const isWaiting = countPending() > 0;
      const awaited = recent.filter(({ isDelayed }) => isWaiting || isDelayed);
      return Math.min(...awaited.map(({ remainingMs }) => remainingMs));
    },

    clear(): void {
      notes.clear();
      recent = [];
    },

    mutedRows: () => [...notes].flatMap(([{ rowId }, { isMuted }]) => (isMuted ? rowId : [])),
    delayed: () => recent.filter(({ isDelayed }) => isDelayed),
  };
}
