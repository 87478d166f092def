import type { ReactElement, ReactNode } from 'react';
import { StyleSheet, Text, TouchableOpacity, View } from 'react-native';
import { toRenderable } from './text';
import type { BaseToastProps } from './types';

/**
 * A white card with two lines of text and a grey edge, to build your own types from.
 *
 * @example
 * const config: ToastConfig = {
 *   success: (params) => <BaseToast {...params} style={{ borderLeftColor: 'pink' }} />,
 * };
 */
export function BaseToast(props: BaseToastProps): ReactElement {
  const { testID = 'toast', activeOpacity = 1 } = props;

  function line(name: 'text1' | 'text2', part: string): ReactNode {
    const text = toRenderable(props[name]);
    if (!text) return null;
    return (
      <Text
        testID={testID + part}
        numberOfLines={props[`${name}NumberOfLines`] ?? 1}
        ellipsizeMode="tail"
        style={[styles[name], props[`${name}Style`]]}
        {...props[`${name}Props`]}
      >
        {text}
      </Text>
    );
  }

  return (
    <TouchableOpacity
      testID={`${testID}TouchableContainer`}
      activeOpacity={activeOpacity}
      onPress={props.onPress}
      style={[styles.card, props.style]}
      {...props.touchableContainerProps}
    >
      {props.renderLeadingIcon?.()}
      <View
        testID={`${testID}ContentContainer`}
        style={[styles.content, props.contentContainerStyle]}
        {...props.contentContainerProps}
      >
        {line('text1', 'Text1')}
        {line('text2', 'Text2')}
      </View>
      {props.renderTrailingIcon?.()}
    </TouchableOpacity>
  );
}

// In react-native-toast-message a `style` prop replaces the edge's colour, so it is not merged
// here.
function withEdgeColor(borderLeftColor: string, props: BaseToastProps): ReactElement {
  return <BaseToast style={{ borderLeftColor }} {...props} />;
}

/**
 * `BaseToast` with a green edge.
 *
 * @example
 * const config: ToastConfig = {
 *   success: (params) => <SuccessToast {...params} text2NumberOfLines={2} />,
 * };
 */
export const SuccessToast = (props: BaseToastProps): ReactElement =>
  withEdgeColor('#69C779', props);

/**
 * `BaseToast` with an orange edge.
 *
 * @example
 * const config: ToastConfig = {
 *   error: (params) => <ErrorToast {...params} text1Style={{ fontSize: 17 }} />,
 * };
 */
export const ErrorToast = (props: BaseToastProps): ReactElement => withEdgeColor('#FE6301', props);

/**
 * `BaseToast` with a blue edge.
 *
 * @example
 * const config: ToastConfig = { tip: (params) => <InfoToast {...params} /> };
 */
export const InfoToast = (props: BaseToastProps): ReactElement => withEdgeColor('#87CEFA', props);

const styles = StyleSheet.create({
  card: {
    flexDirection: 'row',
    width: 340,
    height: 60,
    backgroundColor: '#FFF',
    borderRadius: 6,
    borderLeftWidth: 5,
    borderLeftColor: '#D8D8D8',
    // Apps override these shadow styles by name, which would not work on a `boxShadow`.
    elevation: 2,
    shadowOpacity: 0.1,
    shadowRadius: 6,
    shadowOffset: { width: 0, height: 0 },
  },
  content: { flex: 1, alignItems: 'flex-start', justifyContent: 'center', paddingHorizontal: 25 },
  text1: { width: '100%', marginBottom: 2, color: '#000', fontSize: 12, fontWeight: 'bold' },
  text2: { width: '100%', color: '#979797', fontSize: 10 },
});
