import {
  Children,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Pressable, ScrollView, Text, TextInput, View, type TextProps } from 'react-native';
import { drawText } from '../../react/drawText';

/** What a component of the app's returns cannot be known, and bare text needs a `Text` around it. */
function isView(node: ReactNode): boolean {
  if (!isValidElement(node)) return false;
  // NativeWind swaps these components as their elements are made.
  const views = [View, Pressable, ScrollView, TextInput] as ComponentType[];
  return views.some((view) => createElement(view).type === node.type);
}

function piecesOf(node: ReactNode): ReactNode[] {
  return Children.toArray(node).flatMap((child) =>
    isValidElement<{ children?: ReactNode }>(child) && child.type === Fragment
      ? piecesOf(child.props.children)
      : child,
  );
}

/** A title or a description. Text is styled as one, and a view in it is laid out as a view. */
export function Line({ text, ...props }: TextProps & { text: unknown }): ReactNode {
  return drawText(text, (node) => {
    const hasElements = isValidElement(node) || Array.isArray(node);
    const pieces = hasElements ? piecesOf(node) : [];
    if (!pieces.some(isView)) return <Text {...props}>{node}</Text>;

    const blocks: (ReactNode | ReactNode[])[] = [];
    for (const piece of pieces) {
      const last = blocks[blocks.length - 1];
      if (isView(piece)) blocks.push(piece);
      else if (Array.isArray(last)) last.push(piece);
      else blocks.push([piece]);
    }
    return (
      <View style={FULL_WIDTH}>
        {blocks.map((block, index) =>
          Array.isArray(block) ? createElement(Text, { ...props, key: index }, ...block) : block,
        )}
      </View>
    );
  });
}

const FULL_WIDTH = { width: '100%', flexShrink: 1 } as const;
