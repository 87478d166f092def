import { useState, useSyncExternalStore } from 'react';
import { createEmitter } from '../../toast/core/emitter';
import { useClientLayoutEffect } from '../../toast/react/useClientLayoutEffect';

const mounted = new Map<object, string>();
const changes = createEmitter();

/** Whether no Toaster with the same id has mounted since this one. */
export function useIsLastMounted(id = ''): boolean {
  const [self] = useState({});

  // A layout effect, as in the core, so that a Toaster in a frozen screen does not count.
  useClientLayoutEffect(() => {
    mounted.set(self, id);
    changes.emit();
    return () => {
      mounted.delete(self);
      changes.emit();
    };
  }, [self, id]);

  const isLast = () =>
    !mounted.has(self) || [...mounted].filter(([, other]) => other === id).pop()?.[0] === self;
  return useSyncExternalStore(changes.subscribe, isLast, () => true);
}
