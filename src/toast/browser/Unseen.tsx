import type { ReactNode } from 'react';

const STYLE = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  opacity: 0,
} as const;

/** Text for screen readers alone. */
export function Unseen({ text, isUrgent }: { text: string; isUrgent?: boolean }): ReactNode {
  return (
    <div className="melba-unseen" role={isUrgent ? 'alert' : undefined} style={STYLE}>
      {text}
    </div>
  );
}
