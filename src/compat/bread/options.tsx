// Converts the options of react-native-bread to ours.
import type { ReactNode } from 'react';
import type { CustomToastProps, ToastIconProps, ToastPatch } from '../../entries/index';
import { wrapperOf } from '../../toast/react/renderWith';
import { Surface } from './Surface';
import { getTheme } from './theme';
import type { Toast, ToastOptions } from './types';

/** A toast before it has an id. */
export type Call = Pick<Toast, 'title' | 'description' | 'type' | 'duration' | 'options'>;

type Content = ReactNode | ((props: CustomToastProps) => ReactNode);

const ICON_SIZE_PT = 28;

export function toIcon(icon: ToastOptions['icon']): ToastPatch['icon'] {
  if (typeof icon === 'function') {
    return wrapperOf(icon, ({ color }: ToastIconProps) => icon({ color, size: ICON_SIZE_PT }));
  }
  // In bread `null` and `false` ask for the usual icon, and in ours for none.
  return icon || undefined;
}

export const isCustom = ({ options }: Call): boolean => options?.customContent != null;

export function toContent({ type, options }: Call): Content {
  const content = options?.customContent;
  const onSurface = (node: ReactNode) => (
    <Surface type={type} style={options?.style}>
      {node}
    </Surface>
  );
  // A node is not wrapped in a function, so that its text can be read for the announcement.
  if (typeof content !== 'function') return onSurface(content);
  return wrapperOf(content, ({ id, dismiss, isExiting }: CustomToastProps) =>
    onSurface(content({ id: String(id), dismiss, type, isExiting })),
  );
}

/** Includes the keys that are `undefined`, so that `toast.update` clears what is no longer set. */
export function toPatch(call: Call): ToastPatch {
  const { title, description, type, duration } = call;
  const options = call.options ?? {};
  const text = [title, description].filter(Boolean).join('. ');
  return {
    title,
    description,
    type,
    duration,
    icon: toIcon(options.icon),
    styles: {
      toast: options.style,
      title: options.titleStyle,
      description: options.descriptionStyle,
    },
    dismissible: options.dismissible,
    closeButton: options.showCloseButton,
    dedupe: options.deduplication ?? getTheme().deduplication,
    announcement: isCustom(call) && text ? text : undefined,
  };
}
