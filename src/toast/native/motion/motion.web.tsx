import type { ReactNode } from 'react';
import { View, type ViewProps } from 'react-native';
import type { ElementRef } from '../../browser/motion';

export { useFill, useKeyframes, useMove } from '../../browser/motion';

/** A view that one of the motion hooks moves. In a browser, CSS does the work. */
export function Moving({ motion, ...props }: ViewProps & { motion: ElementRef }): ReactNode {
  return <View ref={motion as never} {...props} />;
}
