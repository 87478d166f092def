'use client';

// It passes sonner what shadcn/ui's wrapper does: the theme, a class, icons and variables.
import { useTheme } from 'next-themes';
import type { CSSProperties } from 'react';
import { Toaster as Sonner, type ToasterProps } from 'sonner';

const VARIABLES = {
  '--normal-bg': 'var(--popover)',
  '--normal-text': 'var(--popover-foreground)',
  '--normal-border': 'var(--border)',
  '--border-radius': 'var(--radius)',
} as CSSProperties;

export function Toaster(props: ToasterProps) {
  const { theme = 'system' } = useTheme();
  return (
    <Sonner
      theme={theme as ToasterProps['theme']}
      className="toaster group"
      icons={{ success: <svg className="size-4" data-testid="own-icon" /> }}
      style={VARIABLES}
      toastOptions={{ classNames: { description: 'group-[.toaster]:italic' } }}
      {...props}
    />
  );
}
