// Makes `classNames` work on a phone. NativeWind and Uniwind give a class lower priority than
// `style`, so the card's default styles would override it. So each class is resolved to a style
// here, and put between the defaults and the app's `styles`.
import { createElement, type ReactElement } from 'react';
import { View, type TextStyle, type ViewProps } from 'react-native';
import { isString } from '../../core/input/checks';
import { SLOTS } from '../../core/types';
import type { ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { flatten } from '../commonStyles';

type CardProps = ToastCardProps<ToastStyle>;
type Rendered = ReactElement<ViewProps> | undefined;

/** Marks the view among the providers that a tool may put around it. */
const PROBE = 'melba-probe';

/** With one of these classes, NativeWind 4 gives Reanimated's values in place of a style. */
const ANIMATION_CLASSES = /\S*(transition|animate-)\S*/g;

function styleOfProbe(rendered: Rendered): ToastStyle {
  const props = rendered?.props;
  return props?.testID === PROBE ? props.style : props && styleOfProbe(props.children as Rendered);
}

/**
 * Resolves a class name to a style. Both tools replace `View` with a function component that turns
 * `className` into `style`. Calling that component as a hook gives the style and follows the theme,
 * without importing the tool. With the real `View`, the result is empty.
 */
function useClassStyle(className: unknown): TextStyle {
  // This is not JSX, because in a compiled package NativeWind 4 intercepts only `createElement`.
  const type: object | string = createElement(View).type;
  // Before React 19, a view is a `forwardRef`. Jest's is a class.
  const render = (type as { render?: unknown }).render ?? type;
  const isCallable = typeof render === 'function' && !render.prototype?.isReactComponent;
  const probe = {
    testID: PROBE,
    className: isString(className) ? className.replace(ANIMATION_CLASSES, '') : '',
  };
  return flatten(isCallable && styleOfProbe(render(probe, null)));
}

/**
 * The card sets `paddingVertical`, `paddingHorizontal` and `boxShadow`, which a class's `padding`
 * or `shadowColor` would not replace. So those are overridden too.
 */
function withOverrides(style: TextStyle): ToastStyle {
  const { padding, shadowColor } = style;
  return [
    padding !== undefined && { paddingVertical: padding, paddingHorizontal: padding },
    shadowColor !== undefined && { boxShadow: [] },
    style,
  ];
}

/** Returns the card's props with its classes among its `styles`. */
export function useClasses(toast: CardProps): CardProps {
  const styles: CardProps['styles'] = {};
  for (const slot of SLOTS) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- The slots never change.
    styles[slot] = [withOverrides(useClassStyle(toast.classNames?.[slot])), toast.styles?.[slot]];
  }
  return toast.classNames ? { ...toast, styles } : toast;
}

export function slotProps(
  className: unknown,
  defaults: ToastStyle,
  own: ToastStyle,
): { style: ViewProps['style'] } {
  return {
    ...(isString(className) && { className }),
    style: [defaults, own] as ViewProps['style'],
  };
}

export const textAlignOf = (_className: unknown, own: ToastStyle): string | undefined =>
  flatten(own).textAlign;
