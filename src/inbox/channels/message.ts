// Reads what was passed to `notify`, and gives each destination the fields that it understands.
import { isId, isObject, isString } from '../../toast/core/input/checks';
import type { LABELS } from '../../toast/core/input/labels';
import { kindOf, toNode } from '../../toast/core/input/text';
import { textOf } from '../../toast/core/input/textOf';
import type { ToastId, ToastPatch } from '../../toast/core/types';
import { createId } from '../core/model/message';
import type { InboxMessage } from '../core/types';

export interface NotifyMessage<Style>
  extends ToastPatch<Style>, Pick<InboxMessage, 'createdAt' | 'read'> {
  /** As in a push payload: the description, or the title where there is none. */
  message?: string;
}

/** A message as plain values, for the inbox and the system. */
export interface PlainMessage extends InboxMessage {
  id: ToastId;
  title: string;
  description?: string;
}

function normalize<Style>(input: NotifyMessage<Style>, isPush: boolean): NotifyMessage<Style> {
  const kind = kindOf(input);
  // A payload may have a `status` or a `code`, as an error does. If it is a push or has a title, only
  // a `stack` makes it an error.
  const isError = kind === 'error' && ('stack' in input || !(isPush || 'title' in input));
  if (kind === 'content' || isError) return { title: input as string };
  const { message, ...rest } = input as NotifyMessage<Style>;
  return rest.title == null ? { ...rest, title: message } : { description: message, ...rest };
}

const toPlainText = (text: unknown) => (isString(text) ? text : textOf(toNode(text)));

/** A component's text is unknown until it renders, so its announcement or type's label is used. */
function toPlainTitle<Style>(
  { title, announcement, type }: ToastPatch<Style>,
  labels: typeof LABELS,
): string {
  if (title == null || isString(title)) return title ?? '';
  return toPlainText(title) || announcement || labels[type ?? 'default'] || labels.default;
}

/** Only the `uri` is kept, because an image source can also hold headers with credentials. */
function toPlainIcon(icon: unknown): PlainMessage['icon'] {
  return isObject(icon) && isString(icon.uri) ? { uri: icon.uri } : undefined;
}

export function splitMessage<Style>(
  input: NotifyMessage<Style>,
  isPush: boolean,
  labels: typeof LABELS,
): { toastOptions: ToastPatch<Style>; plain: PlainMessage } {
  const { createdAt, read, ...options } = normalize(input, isPush);
  const id = isId(options.id) ? options.id : createId();
  return {
    toastOptions: { ...options, id },
    plain: {
      id,
      type: options.type,
      title: toPlainTitle(options, labels),
      description: toPlainText(options.description) || undefined,
      icon: toPlainIcon(options.icon),
      data: options.data,
      createdAt,
      read,
    },
  };
}
