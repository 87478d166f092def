// NativeWind and Uniwind put a class under `style`, where the card's own look would hide it. So
// the card asks what each class stands for, and lays that between its own look and `styles`.
import { createElement, type ReactElement } from 'react';
import { View, type TextStyle, type ViewProps } from 'react-native';
import { isString } from '../../core/input/checks';
import { SLOTS } from '../../core/types';
import type { ToastCardProps } from '../../react/card/useCard';
import type { ToastStyle } from '../props';
import { flatten } from './flatten';

type CardProps = ToastCardProps<ToastStyle>;
type Drawn = ReactElement<ViewProps> | undefined;

/** Marks the view among the providers that a tool may put around it. */
const PROBE = 'melba-probe';

/** With one of these classes, NativeWind 4 gives Reanimated's values in place of a style. */
const MOVING = /\S*(transition|animate-)\S*/g;

function styleOfProbe(drawn: Drawn): ToastStyle {
  const props = drawn?.props;
  return props?.testID === PROBE ? props.style : props && styleOfProbe(props.children as Drawn);
}

/**
 * Each tool swaps `View` for a function that turns `className` into `style`. Run as a hook, it
 * tells that style and follows the theme, with no import of the tool. The real `View` tells none.
 */
function useClassStyle(className: unknown): TextStyle {
  // Not JSX: in a compiled package, NativeWind 4 sees only `createElement`.
  const type: object | string = createElement(View).type;
  // Before React 19, a view is a `forwardRef`. Jest's is a class.
  const draw = (type as { render?: unknown }).render ?? type;
  const isCallable = typeof draw === 'function' && !draw.prototype?.isReactComponent;
  const probe = {
    testID: PROBE,
    className: isString(className) ? className.replace(MOVING, '') : '',
  };
  return flatten(isCallable && styleOfProbe(draw(probe, null)));
}

/** Adds what it takes to undo the card's own look, where that uses other properties. */
function overriding(style: TextStyle): ToastStyle {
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
    styles[slot] = [overriding(useClassStyle(toast.classNames?.[slot])), toast.styles?.[slot]];
  }
  return toast.classNames ? { ...toast, styles } : toast;
}

export function slotProps(
  className: unknown,
  usual: ToastStyle,
  own: ToastStyle,
): { style: ViewProps['style'] } {
  return { ...(isString(className) && { className }), style: [usual, own] as ViewProps['style'] };
}

export const textAlignOf = (_className: unknown, own: ToastStyle): string | undefined =>
  flatten(own).textAlign;
