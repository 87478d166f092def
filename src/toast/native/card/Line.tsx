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
import { isString } from '../../core/input/checks';
import { renderText } from '../../react/renderText';

const FULL_WIDTH = { flexGrow: 1, flexShrink: 1, alignSelf: 'stretch' } as const;

/**
 * Whether the node is one of React Native's own views. An app's component counts as text, because
 * it may return a bare string, which throws outside a `Text`.
 */
function isView(node: ReactNode): node is ReactElement {
  if (!isValidElement(node)) return false;
  // NativeWind replaces these components in `createElement`, so the comparison goes through it too.
  const views = [View, Pressable, ScrollView, TextInput] as ComponentType[];
  return views.some((view) => createElement(view).type === node.type);
}

/**
 * Flattens arrays and fragments. Each element is keyed by its original path, so it keeps its state.
 */
function flattenChildren(node: ReactNode, path = ''): ReactNode[] {
  return Children.toArray(node).flatMap((child) => {
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    const key = path + child.key;
    return child.type === Fragment
      ? flattenChildren(child.props.children, key)
      : cloneElement(child, { key });
  });
}

const OPENS_DIRECTION = /[\u202a\u202b\u202d\u202e\u2066-\u2068]/g;

/** The marks that end any direction override in a text, which would otherwise reverse what follows. */
function closersOf(text: string): string {
  const openers = text.match(OPENS_DIRECTION) ?? [];
  return openers
    .map((mark) => (mark < '\u2066' ? '\u202c' : '\u2069'))
    .reverse()
    .join('');
}

/** A string gets a `Text` of its own, so that an app's tests still find it by its words. */
function withSuffix(run: ReactNode[], suffix: ReactElement): ReactNode[] {
  const closers = closersOf(run.filter(isString).join(''));
  const pieces = run.map((piece, index) =>
    isString(piece) ? <Text key={index}>{piece}</Text> : piece,
  );
  return [...pieces, `${closers}\u00a0`, suffix];
}

interface LineProps extends TextProps {
  text: unknown;
  /** A `Text` with a key, which follows the last word. */
  suffix?: ReactElement;
}

/** A title or a description. Each run of text goes in a `Text`, and a view is laid out as a view. */
export function Line({ text, suffix, ...props }: LineProps): ReactNode {
  return renderText(text, (node) => {
    const blocks: (ReactElement | ReactNode[])[] = [];
    for (const piece of isValidElement(node) || Array.isArray(node)
      ? flattenChildren(node)
      : [node]) {
      const last = blocks[blocks.length - 1];
      if (isView(piece)) blocks.push(piece);
      else if (Array.isArray(last)) last.push(piece);
      else blocks.push([piece]);
    }
    if (suffix) {
      const last = blocks[blocks.length - 1];
      if (Array.isArray(last)) blocks[blocks.length - 1] = withSuffix(last, suffix);
      else blocks.push([suffix]);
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
