import { createContext, type CSSProperties, type ReactNode } from 'react';
import type { ToasterProps as CoreProps, ToastPosition } from '../../entries/dom';
import { useScheme } from '../../toast/browser/useScheme';
import { useStyles } from '../../toast/dom/styles/useStyles';
import { SONNER_CSS } from './sonnerCss';
import type { Offset, ToasterProps } from './types';

export type StackInfo = Omit<Parameters<NonNullable<CoreProps['renderStack']>>[0], 'children'>;

export const StackContext = createContext<StackInfo | undefined>(undefined);

const SHEETS = [SONNER_CSS];

export function positionAttributes(position: ToastPosition): Record<string, string | undefined> {
  const [y, x = 'center'] = position.split('-');
  return { 'data-y-position': y, 'data-x-position': x };
}

/** A side that is left out keeps the stylesheet's value. */
function offsetVariables(prefix: string, offset: Offset | undefined): CSSProperties {
  const entries = (['top', 'right', 'bottom', 'left'] as const).map((side) => {
    const length = typeof offset === 'object' ? offset?.[side] : offset;
    return [`${prefix}-${side}`, typeof length === 'number' ? `${length}px` : length];
  });
  return Object.fromEntries(entries.filter(([, length]) => length != null));
}

function directionOf({ dir }: ToasterProps): string {
  if (dir === 'ltr' || dir === 'rtl') return dir;
  const root = document.documentElement;
  return /^(ltr|rtl)$/.test(root.dir) ? root.dir : getComputedStyle(root).direction || 'ltr';
}

interface StackProps {
  stack: StackInfo;
  toaster: ToasterProps;
  children: ReactNode;
}

/**
 * sonner's element around one position's toasts. As there, it has no height, so a class such as
 * `pointer-events-auto` cannot make it cover the page.
 */
export function Stack({ stack, toaster, children }: StackProps): ReactNode {
  const { className, style, offset, mobileOffset, theme } = toaster;
  return (
    <ol
      ref={useStyles(SHEETS, {})}
      // Its children are the core's elements, and not list items.
      role="none"
      className={className}
      dir={directionOf(toaster)}
      data-sonner-toaster
      data-sonner-theme={useScheme(theme ?? 'light')}
      {...positionAttributes(stack.position)}
      style={{
        ...style,
        ...offsetVariables('--offset', offset),
        ...offsetVariables('--mobile-offset', mobileOffset),
      }}
    >
      <StackContext.Provider value={stack}>{children}</StackContext.Provider>
    </ol>
  );
}
