'use client';

import { useSyncExternalStore } from 'react';
import { toast } from 'react-native-melba/dom';

const subscribe = () => () => {};

export default function Page() {
  // The check must not press the button before it has its handler.
  const isHydrated = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  return (
    <button disabled={!isHydrated} onClick={() => toast.success('Saved')}>
      Save
    </button>
  );
}
