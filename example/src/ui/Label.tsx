import { StyleSheet, Text, type TextProps } from 'react-native';
import { FONTS, usePalette } from '../theme';

interface LabelProps extends TextProps {
  size?: keyof typeof sizes;
  strong?: boolean;
  muted?: boolean;
  color?: string;
}

/** All of the page's text, in the scheme's colours. */
export function Label({ size = 'body', strong, muted, color, style, ...props }: LabelProps) {
  const palette = usePalette();
  return (
    <Text
      {...props}
      style={[
        sizes[size],
        strong && { fontWeight: '600' },
        { color: color ?? (muted ? palette.muted : palette.text) },
        style,
      ]}
    />
  );
}

const sizes = StyleSheet.create({
  code: { fontFamily: FONTS.code, fontSize: 13, lineHeight: 20 },
  small: { fontFamily: FONTS.body, fontSize: 13, lineHeight: 18 },
  control: { fontFamily: FONTS.body, fontSize: 14, lineHeight: 20, fontWeight: '500' },
  body: { fontFamily: FONTS.body, fontSize: 16, lineHeight: 24 },
  lead: { fontFamily: FONTS.body, fontSize: 18, lineHeight: 28 },
  title: {
    fontFamily: FONTS.display,
    fontSize: 26,
    lineHeight: 32,
    fontWeight: '700',
    letterSpacing: -0.4,
  },
});
