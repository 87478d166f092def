import type { ReactNode } from 'react';
import { View } from 'react-native';
import {
  toast,
  useToastInsets,
} from 'react-native-melba';

export default function TabBar(props: {
  children: ReactNode;
}) {
  const height = 56;
  // Applies for as long as it is mounted.
  useToastInsets({ bottom: height });
  return <View style={{ height }} {...props} />;
}

export function confirm(title: string) {
  toast.success(title, {
    position: 'bottom',
    duration: 8000,
  });
}
