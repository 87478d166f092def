import type { ComponentProps, ReactNode } from 'react';
import { View, type ViewProps } from 'react-native';
import type { ElementRef } from '../../browser/motion';

export { useFill, useKeyframes, useMove } from '../../browser/motion';

/** A view that one of the motion hooks moves. In a browser, CSS does the work. */
export function AnimatedView({ motion, ...props }: ViewProps & { motion: ElementRef }): ReactNode {
  // The ref of a react-native-web view is its DOM element.
  const ref: object = motion;
  return <View ref={ref as ComponentProps<typeof View>['ref']} {...props} />;
}
