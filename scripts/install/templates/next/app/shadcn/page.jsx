'use client';

import { useTheme } from 'next-themes';
import { ToastCard } from 'react-native-melba/dom';

export default function Page() {
  const { setTheme } = useTheme();
  return (
    <>
      <button onClick={() => setTheme('light')}>Light</button>
      <p data-testid="popover" className="rounded-md border bg-popover text-popover-foreground" />
      <p data-testid="muted" className="text-muted-foreground" />
      <p data-testid="primary" className="bg-primary text-primary-foreground" />
      {/* If this added the styles outside the layer, they would beat the classes on a toast. */}
      <ToastCard title="Inline" testID="inline" />
    </>
  );
}
