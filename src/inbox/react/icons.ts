import { useState } from 'react';
import { GLYPHS, ICON_SIZE, type Stroke } from '../../toast/react/card/glyphs';
import type { InboxItem } from '../core/types';

const AVATAR_SIZE = 32;

/** Lines of text, for an item with no icon in a list where others have one. */
export const MESSAGE: Stroke[] = [
  [6, 8, 14, 8],
  [6, 12, 11, 12],
];

/** Every row makes room for the list's largest icon, so that their texts share one edge. */
export function iconSizeOf(items: readonly InboxItem[]): number {
  if (items.some(({ icon }) => icon)) return AVATAR_SIZE;
  return items.some(({ type }) => GLYPHS[type]) ? ICON_SIZE : 0;
}

/** The avatar's address is missing once it has failed to load, so that the row draws a glyph. */
export function useAvatar({ icon }: InboxItem): { uri: string | undefined; onError(): void } {
  const [brokenUri, setBrokenUri] = useState<string>();
  const uri = icon?.uri;
  return { uri: uri === brokenUri ? undefined : uri, onError: () => setBrokenUri(uri) };
}
