import { useState } from 'react';
import { Platform, Pressable, type PressableProps, type ViewProps } from 'react-native';

interface TouchableProps extends Omit<PressableProps, 'style' | 'onPress'> {
  onPress: () => void;
  style?: ViewProps['style'];
  /** Added while hovered or pressed. */
  activeStyle?: ViewProps['style'];
}

/** react-native-web presses only buttons with Space, but radios, switches and tabs need it too. */
const pressOnSpace = (onPress: () => void): object => ({
  onKeyDown(event: KeyboardEvent) {
    if (event.key !== ' ') return;
    event.preventDefault();
    if (!event.repeat) onPress();
  },
});

export function Touchable({ role = 'button', style, activeStyle, ...props }: TouchableProps) {
  const [isHovered, setIsHovered] = useState(false);
  return (
    <Pressable
      {...props}
      {...(Platform.OS === 'web' && role !== 'button' && pressOnSpace(props.onPress))}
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
