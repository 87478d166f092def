import { memo, type FunctionComponent } from 'react';
import { keepIfShallowEqual } from '../../toast/core/keepIfShallowEqual';

/** A row's props are objects that the list makes at each render, so their members are compared. */
export function memoRow<Props extends Record<keyof Props, object>>(
  Row: FunctionComponent<Props>,
): FunctionComponent<Props> {
  return memo(Row, (before, after) =>
    (Object.keys(after) as (keyof Props)[]).every(
      (name) => keepIfShallowEqual(before[name], after[name]) === before[name],
    ),
  );
}
