import type { CSSProperties, ReactNode, Ref } from 'react';
import { isBoolean, isFunction, isObject, isString } from '../core/input/checks';
import type { RendererProps, Settings } from '../core/input/settings';
import type { ToastPosition, ToastState } from '../core/types';
import type { ToastHostSettings } from '../react/host/useHeadlessHost';

interface ToastStackProps {
  /** Where the stack is. */
  position: ToastPosition;
  /** Whether its toasts are spread out, and not folded behind each other. */
  isExpanded: boolean;
  /** Its toasts, newest first. Leaving ones have `isExiting`. */
  toasts: readonly ToastState[];
  /** The stack itself, which has to be rendered. */
  children: ReactNode;
}

interface DomProps {
  /** The element or shadow root that holds the toasts, in any document. @default document.body */
  container?: Element | ShadowRoot | null;
  /** Adds the styles to the page; with `false`, load `dom/styles.css` yourself. @default true */
  injectStyles?: boolean;
  /** Puts the styles in a `<style>` element with this CSP nonce. @default none */
  nonce?: string;
  /** Puts an element of your own around the toasts of each position. @default none */
  renderStack?: (stack: ToastStackProps) => ReactNode;
  /** Gets the live region, which is the element around all toasts. @default none */
  regionRef?: Ref<HTMLElement>;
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
    renderStack: isFunction,
    regionRef: (value) => isFunction(value) || isObject(value),
    container: (value) => isObject(value) && [1, 11].includes(value.nodeType as number),
  },
};
