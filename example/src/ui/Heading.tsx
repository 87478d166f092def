import type { ComponentProps } from 'react';
import { Label } from './Label';

export function Heading({ level, ...props }: ComponentProps<typeof Label> & { level: 1 | 2 }) {
  // Only the web has levels, so React Native's types leave this attribute out.
  const webProps = { 'aria-level': level };
  return <Label role="heading" size="title" {...webProps} {...props} />;
}
