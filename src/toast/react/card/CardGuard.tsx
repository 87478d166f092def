import { useContext, type ReactNode } from 'react';
import { headlessStoreOf } from '../host/useHeadlessHost';
import { Guard } from '../row/RowContent';
import { RowContext } from '../row/RowContext';
import { useStore } from '../useStore';

/** Gives the card of a headless host the protection from its content that a row would give it. */
export function CardGuard({ rowId, children }: { rowId?: number; children: ReactNode }): ReactNode {
  const nearest = useStore();
  if (useContext(RowContext) || rowId === undefined) return children;
  return (
    <Guard store={headlessStoreOf(rowId) ?? nearest} rowId={rowId} version={children}>
      {children}
    </Guard>
  );
}
