import { useState } from 'react';
import { Pressable, type PressableProps, type ViewProps } from 'react-native';

interface TouchableProps extends Omit<PressableProps, 'style' | 'onPress'> {
  onPress: () => void;
  style?: ViewProps['style'];
  /** Added while hovered or pressed. */
  activeStyle?: ViewProps['style'];
}

export function Touchable({ role = 'button', style, activeStyle, ...props }: TouchableProps) {
  const [isHovered, setIsHovered] = useState(false);
  return (
    <Pressable
      {...props}
      role={role}
      onHoverIn={() => setIsHovered(true)}
      onHoverOut={() => setIsHovered(false)}
      style={({ pressed }) => [
        style,
        (isHovered || pressed) && activeStyle,
        pressed && { opacity: 0.8 },
      ]}
    />
  );
}
