import { Component, useEffect, type ReactNode } from 'react';
import { StyleSheet, View } from 'react-native';
import { drawWith } from '../../toast/react/drawWith';
import { BaseToast, ErrorToast, InfoToast, SuccessToast } from './BaseToast';
import { readable, wordsOf } from './text';
import type { ToastConfig, ToastConfigParams } from './types';

const BUILT_IN: ToastConfig = {
  success: (params) => <SuccessToast {...params} />,
  error: (params) => <ErrorToast {...params} />,
  info: (params) => <InfoToast {...params} />,
};

function findRenderer(config: ToastConfig | undefined, type: string) {
  // By own keys, since a type may be named "constructor".
  return new Map(Object.entries({ ...BUILT_IN, ...config })).get(type);
}

interface ContentProps {
  config: ToastConfig | undefined;
  params: ToastConfigParams<unknown>;
  /** Receives the text that was drawn. */
  onDrawn(words: string): void;
}

interface ContentState {
  text1?: unknown;
  text2?: unknown;
  hasThrown?: boolean;
}

/**
 * A function in `config` may read the fields of an object given as text, so it gets the object
 * first, and readable text if it cannot draw that. A second error goes on to the Toaster.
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
      text1: readable(params.text1) as string | undefined,
      text2: readable(params.text2) as string | undefined,
    };
    return <Drawing {...this.props} params={{ ...params, ...texts }} />;
  }
}

function Drawing({ config, params, onDrawn }: ContentProps): ReactNode {
  const { type } = params;
  const render = findRenderer(config, type);
  const isUnknown = !render;

  useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && isUnknown) {
      console.warn(`[melba] The type "${type}" is not in "config", so it is drawn as BaseToast.`);
    }
  }, [isUnknown, type]);

  const centre = (node: ReactNode) => <Centred onDrawn={onDrawn}>{node}</Centred>;
  return render ? drawWith(render, params, centre) : centre(<BaseToast {...params} />);
}

function Centred({ onDrawn, children }: Pick<ContentProps, 'onDrawn'> & { children: ReactNode }) {
  useEffect(() => onDrawn(wordsOf(children)));
  return <View style={styles.centred}>{children}</View>;
}

const styles = StyleSheet.create({
  centred: { alignItems: 'center', pointerEvents: 'box-none' },
});
