import { createContext, useContext, useRef, useState, type ComponentRef } from 'react';
import { Pressable, type PressableProps, type View, type ViewProps } from 'react-native';

interface TouchableProps extends Omit<PressableProps, 'style' | 'onPress'> {
  onPress: () => void;
  style?: ViewProps['style'];
  /** Added while hovered or pressed. */
  activeStyle?: ViewProps['style'];
}

export type ViewHandle = ComponentRef<typeof View>;

/** Hears which control was pressed. */
export const PressedContext = createContext<((control: ViewHandle | null) => void) | null>(null);

export function Touchable({
  role = 'button',
  style,
  activeStyle,
  onPress,
  ...props
}: TouchableProps) {
  const control = useRef<ViewHandle>(null);
  const reportPress = useContext(PressedContext);
  const [isHovered, setIsHovered] = useState(false);
  return (
    <Pressable
      {...props}
      ref={control}
      role={role}
      onPress={() => {
        reportPress?.(control.current);
        onPress();
      }}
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
