'use client';

import { useEffect } from 'react';
import { toast } from 'react-native-melba/dom/lazy';

/** Gives the check the page's `toast`, and tells it that the page is hydrated. */
export function Handle() {
  useEffect(() => {
    globalThis.toast = toast;
    globalThis.document.documentElement.dataset.hydrated = '';
  }, []);
  return null;
}
