import { View } from 'react-native';

interface SliceProps {
  size: number;
  crust: string;
  crumb: string;
}

/** The mark: a slice of toast, drawn as a loaf's outline with a smaller one inside it. */
export function Slice({ size, crust, crumb }: SliceProps) {
  return (
    <View aria-hidden style={{ width: size, height: size }}>
      <Loaf size={size} inset={0} color={crust} />
      <Loaf size={size} inset={Math.max(3, size * 0.045)} color={crumb} />
    </View>
  );
}

function Loaf({ size, inset, color }: { size: number; inset: number; color: string }) {
  const part = (top: number, side: number, bottom: number, radius: number) =>
    ({
      position: 'absolute',
      top: size * top + inset,
      left: size * side + inset,
      right: size * side + inset,
      bottom: size * bottom + inset,
      borderRadius: size * radius - inset,
      backgroundColor: color,
    }) as const;

  return (
    <>
      <View style={part(0, 0, 0.54, 0.23)} />
      <View style={part(0.15, 0.09, 0, 0.14)} />
    </>
  );
}
