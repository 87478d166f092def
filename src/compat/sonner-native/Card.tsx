import type { ReactNode } from 'react';
import { ActivityIndicator, Platform, Text, View } from 'react-native';
import type { ToastState } from '../../entries/index';
import { attempt } from '../../toast/core/report';
import { useScheme } from '../../toast/native/card/useScheme';
import { Button } from './Button';
import { calls, isToastAction, type Call } from './calls';
import { Icon } from './icons';
import { lookOf } from './look';
import { readerProps } from './readerActions';
import type { ToastAction, ToasterProps } from './types';

export interface CardProps {
  state: ToastState;
  call: Call;
  toaster: ToasterProps;
}

/** On a phone, bare text cannot be drawn outside a `Text`. */
const drawable = (node: ReactNode): ReactNode =>
  node && (typeof node === 'string' || typeof node === 'number') ? (
    <Text>{node}</Text>
  ) : (
    node || null
  );

function iconOf({ call, toaster }: CardProps, color: string): ReactNode {
  const { variant } = call;
  const icons = toaster.icons ?? {};
  if (call.promiseOptions || variant === 'loading') {
    if ('loading' in icons) return drawable(icons.loading);
    return drawable(toaster.loadingIcon ?? <ActivityIndicator aria-hidden />);
  }
  if (call.icon) return <View>{drawable(call.icon)}</View>;
  return variant in icons ? drawable(icons[variant]) : <Icon name={variant} color={color} />;
}

/** sonner-native's card, with a view for each of its style slots. */
export function Card(props: CardProps): ReactNode {
  const { state, call, toaster } = props;
  const { id, action, cancel, onPress } = call;
  const look = lookOf(call, toaster, useScheme(toaster.theme ?? 'system') === 'dark');
  const scaling = {
    allowFontScaling: call.allowFontScaling ?? toaster.allowFontScaling ?? true,
    maxFontSizeMultiplier: call.maxFontSizeMultiplier ?? toaster.maxFontSizeMultiplier,
  };

  // A screen reader can still be on a toast that is leaving, whose id another may have by now.
  const whileOpen = (run: () => void) => () => state.isExiting || attempt(run);
  const close = whileOpen(() => calls.close(id, 'close'));
  const press = (name: 'action' | 'cancel', { onClick }: ToastAction) =>
    whileOpen(() => {
      attempt(() => onClick?.());
      if (name === 'cancel') calls.close(id, 'cancel');
    });

  function drawButton(name: 'action' | 'cancel'): ReactNode {
    const button = call[name];
    if (!isToastAction(button)) return drawable(button);
    return (
      <Button onPress={press(name, button)} style={look[`${name}Button`]}>
        <Text {...scaling} numberOfLines={1} style={look[`${name}ButtonText`]}>
          {button.label}
        </Text>
      </Button>
    );
  }

  function drawClose(): ReactNode {
    if (call.dismissible === false) return null;
    if (call.close || !(call.closeButton ?? toaster.closeButton)) return drawable(call.close);
    return (
      <Button aria-label="Close" onPress={close} style={look.closeButton}>
        <View style={look.closeButtonIcon}>
          <Icon name="close" color={look.closeColor} />
        </View>
      </Button>
    );
  }

  const reader = readerProps([
    // VoiceOver taps the card itself, and would read this name out as one more action.
    Platform.OS === 'android' && onPress && { name: 'activate', run: whileOpen(onPress) },
    isToastAction(action) && { name: 'action', label: action.label, run: press('action', action) },
    isToastAction(cancel) && { name: 'cancel', label: cancel.label, run: press('cancel', cancel) },
    state.dismissible !== false && { name: 'dismiss', label: 'Dismiss', run: close },
  ]);

  // For an empty title the core gives the variant's name, which a description can do without.
  const hasTitle = call.title !== '' || state.description === undefined;

  return (
    <View style={look.toast}>
      {look.background}
      <View style={look.toastContent}>
        {iconOf(props, look.iconColor)}
        <View style={look.textContainer}>
          <View {...reader} accessible role={onPress && 'button'} style={look.text}>
            {hasTitle && (
              <Text {...scaling} style={look.title}>
                {state.title}
              </Text>
            )}
            {state.description !== undefined && (
              <Text {...scaling} style={look.description}>
                {state.description}
              </Text>
            )}
          </View>
          <View style={look.buttons}>
            {drawButton('action')}
            {drawButton('cancel')}
          </View>
        </View>
        {drawClose()}
      </View>
    </View>
  );
}
