// There are no fonts here. Every letter is half as wide as its font is tall.

export const textOf = (view) => view.props.text ?? view.children.map(textOf).join('');

/** Breaks a paragraph into lines. A word that cannot fit breaks anywhere. */
export function measureText(view, room, fontScale) {
  const { fontSize = 14, lineHeight = fontSize * 1.2, numberOfLines } = view.props;
  const { allowFontScaling = true, maxFontSizeMultiplier } = view.props;
  const scale = allowFontScaling ? Math.min(fontScale, maxFontSizeMultiplier || Infinity) : 1;
  const letter = (fontSize * scale) / 2;
  const most = Math.max(Math.floor(Math.min(room / letter, 9999) + 0.05), 1);
  const line = new RegExp(`\\S.{0,${most - 1}}(?= |$)|\\S{${most}}`, 'g');
  const lines = textOf(view)
    .split('\n')
    .flatMap((paragraph) => paragraph.match(line) ?? [''])
    .slice(0, numberOfLines || undefined);
  return {
    width: Math.max(...lines.map(({ length }) => length)) * letter,
    height: lines.length * lineHeight * scale,
    lines: lines.length,
  };
}

export const isField = ({ type }) => /^(RCT\w+lineTextInputView|AndroidTextInput)$/.test(type);

/** A text field is as tall as its lines. An empty one has the lines of its placeholder. */
export function measureField({ props, text }, room, fontScale) {
  const shown = text || props.placeholder || 'I';
  const numberOfLines = props.multiline ? props.numberOfLines : 1;
  return measureText({ props: { ...props, text: shown, numberOfLines } }, room, fontScale);
}
