import type { CSSProperties, ReactNode } from 'react';
import { isBoolean, isObject, isString } from '../core/input/checks';
import type { RendererProps, Settings } from '../core/input/settings';
import type { ToastHostSettings } from '../react/host/useHeadlessHost';

interface DomProps {
  /** The element or shadow root that holds the toasts, in any document. @default document.body */
  container?: Element | ShadowRoot | null;
  /** Adds the styles to the page; with `false`, load `dom/styles.css` yourself. @default true */
  injectStyles?: boolean;
  /** Puts the styles in a `<style>` element with this CSP nonce. @default none */
  nonce?: string;
}

export interface ToasterProps extends ToastHostSettings<CSSProperties>, DomProps {
  /** `useToast()` in here returns this Toaster's `toast`. @default none */
  children?: ReactNode;
}

export type DomSettings = Settings & DomProps;

export const DOM: RendererProps = {
  defaults: { position: 'bottom-right', offset: 16 },
  checks: {
    injectStyles: isBoolean,
    nonce: isString,
    container: (value) => isObject(value) && [1, 11].includes(value.nodeType as number),
  },
};
