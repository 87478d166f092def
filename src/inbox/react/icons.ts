import { useState } from 'react';
import { GLYPHS, ICON_SIZE_PT, type Stroke } from '../../toast/react/card/glyphs';
import type { InboxItem } from '../core/types';

const AVATAR_SIZE_PT = 32;

/** Lines of text, for an item with no icon in a list where others have one. */
export const MESSAGE_GLYPH: Stroke[] = [
  [6, 8, 14, 8],
  [6, 12, 11, 12],
];

/** Every row reserves the width of the list's largest icon, so that their texts line up. */
export function iconSizeOf(items: readonly InboxItem[]): number {
  if (items.some(({ icon }) => icon)) return AVATAR_SIZE_PT;
  return items.some(({ type }) => GLYPHS[type]) ? ICON_SIZE_PT : 0;
}

/** Returns no `uri` once the image has failed to load, so that the row shows a glyph instead. */
export function useAvatar({ icon }: InboxItem): { uri: string | undefined; onError(): void } {
  const [brokenUri, setBrokenUri] = useState<string>();
  const uri = icon?.uri;
  return { uri: uri === brokenUri ? undefined : uri, onError: () => setBrokenUri(uri) };
}
