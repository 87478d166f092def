import type { ReactNode } from 'react';
import { useFill } from '../../browser/motion';
import { ariaOfBar, useBar, type BarProps } from '../../react/card/useBar';

export function Bar({
  slot,
  label,
  ...bar
}: BarProps & { slot: object; label: string }): ReactNode {
  const [ref, fill] = useFill();
  useBar(bar, fill);
  return (
    <div className="melba-bar" {...ariaOfBar(bar.progress, label)}>
      <div ref={ref} {...slot} />
    </div>
  );
}
