import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { Pressable, ScrollView, Text, TextInput, View, type TextProps } from 'react-native';
import { drawText } from '../../react/drawText';

const FULL_WIDTH = { flexGrow: 1, flexShrink: 1, alignSelf: 'stretch' } as const;

/** What a component of the app's returns cannot be known, and bare text needs a `Text` around it. */
function isView(node: ReactNode): node is ReactElement {
  if (!isValidElement(node)) return false;
  // NativeWind swaps these components as their elements are made.
  const views = [View, Pressable, ScrollView, TextInput] as ComponentType[];
  return views.some((view) => createElement(view).type === node.type);
}

/** Opens lists and fragments. Each element gets a key that tells where it stood, to keep its state. */
function piecesOf(node: ReactNode, path = ''): ReactNode[] {
  return Children.toArray(node).flatMap((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    const key = path + child.key;
    return child.type === Fragment
      ? piecesOf(child.props.children, key)
      : cloneElement(child, { key });
  });
}

/** A title or a description. Each run of text goes in a `Text`, and a view is laid out as a view. */
export function Line({ text, ...props }: TextProps & { text: unknown }): ReactNode {
  return drawText(text, (node) => {
    const blocks: (ReactElement | ReactNode[])[] = [];
    for (const piece of isValidElement(node) || Array.isArray(node) ? piecesOf(node) : [node]) {
      const last = blocks[blocks.length - 1];
      if (isView(piece)) blocks.push(piece);
      else if (Array.isArray(last)) last.push(piece);
      else blocks.push([piece]);
    }
    let runs = 0;
    return blocks.map((block) =>
      Array.isArray(block) ? (
        <Text {...props} key={runs++}>
          {block.length > 1 ? block : block[0]}
        </Text>
      ) : (
        <View key={block.key} style={FULL_WIDTH}>
          {block}
        </View>
      ),
    );
  });
}
