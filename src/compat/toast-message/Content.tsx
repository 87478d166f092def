import { Component, useEffect, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { renderWith } from '../../toast/react/renderWith';
import { BaseToast, ErrorToast, InfoToast, SuccessToast } from './BaseToast';
import { toRenderable, extractText } from './text';
import type { ToastConfig, ToastConfigParams } from './types';

const BUILT_IN: ToastConfig = {
  success: (params) => <SuccessToast {...params} />,
  error: (params) => <ErrorToast {...params} />,
  info: (params) => <InfoToast {...params} />,
};

function findRenderer(config: ToastConfig | undefined, type: string) {
  // A `Map` is used since on an object, a type named "constructor" would find an inherited
  // function.
  return new Map(Object.entries({ ...BUILT_IN, ...config })).get(type);
}

interface ContentProps {
  config: ToastConfig | undefined;
  params: ToastConfigParams<unknown>;
  /** Receives the text that was rendered. */
  onRendered(words: string): void;
}

interface ContentState {
  text1?: unknown;
  text2?: unknown;
  hasThrown?: boolean;
}

/**
 * An error boundary around the function in `config`. Apps pass objects as `text1`, and their
 * function may read the fields, so it gets the object first. If rendering that throws, it is tried
 * again with the object as text. A second error goes on to the Toaster.
 *
 * Give it the type as its key, since each function in `config` may call hooks of its own.
 */
export class Content extends Component<ContentProps, ContentState> {
  override state: ContentState = {};

  static getDerivedStateFromProps({ params }: ContentProps, state: ContentState): ContentState {
    const { text1, text2 } = params;
    const isSame = Object.is(text1, state.text1) && Object.is(text2, state.text2);
    return { text1, text2, hasThrown: isSame && state.hasThrown };
  }

  static getDerivedStateFromError(): ContentState {
    return { hasThrown: true };
  }

  override render(): ReactNode {
    const { params } = this.props;
    const texts = this.state.hasThrown && {
      text1: toRenderable(params.text1) as string | undefined,
      text2: toRenderable(params.text2) as string | undefined,
    };
    return <TypeContent {...this.props} params={{ ...params, ...texts }} />;
  }
}

function TypeContent({ config, params, onRendered }: ContentProps): ReactNode {
  const { type } = params;
  const render = findRenderer(config, type);
  const isUnknown = !render;

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isUnknown) {
      console.warn(`[melba] The type "${type}" is not in "config", so it is drawn as BaseToast.`);
    }
  }, [isUnknown, type]);

  const centre = (node: ReactNode) => <Centred onRendered={onRendered}>{node}</Centred>;
  return render ? renderWith(render, params, centre) : centre(<BaseToast {...params} />);
}

function Centred({
  onRendered,
  children,
}: Pick<ContentProps, 'onRendered'> & { children: ReactNode }) {
  useEffect(() => onRendered(extractText(children)));
  return <View style={styles.centred}>{children}</View>;
}

const styles = StyleSheet.create({
  centred: { alignItems: 'center', pointerEvents: 'box-none' },
});
