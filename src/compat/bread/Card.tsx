import type { ReactNode } from 'react';
import { StyleSheet } from 'react-native';
import { ToastCard, type ToastAction, type ToastState } from '../../entries/index';
import { CloseIcon } from './icons';
import { toIcon } from './options';
import { isBreadType, useTheme } from './theme';

const CLOSE: ToastAction = {
  label: <CloseIcon width={20} height={20} />,
  accessibilityLabel: 'Close',
};

/** Our card, with the config laid under the toast's own options. */
export function Card({ toast }: { toast: ToastState }): ReactNode {
  const theme = useTheme();
  const { type, styles: own } = toast;
  if (!isBreadType(type) || toast.variant === 'pill') return <ToastCard {...toast} />;

  const { accent, background } = theme.colors[type];
  const closeButton = type !== 'loading' && (toast.closeButton ?? theme.showCloseButton);
  // Bread's `dismissible` stops only the swipe. Ours takes the close button too, but not `cancel`.
  const needsStandIn = closeButton && toast.dismissible === false && !toast.cancel;

  return (
    <ToastCard
      {...toast}
      accent={toast.accent ?? accent}
      icon={toast.icon === undefined ? toIcon(theme.icons[type]) : toast.icon}
      closeButton={closeButton}
      cancel={needsStandIn ? CLOSE : toast.cancel}
      styles={{
        ...own,
        toast: [{ backgroundColor: background }, theme.toastStyle, own?.toast],
        title: [{ color: accent }, theme.titleStyle, own?.title],
        description: [theme.descriptionStyle, own?.description],
        cancel: needsStandIn ? styles.bare : own?.cancel,
      }}
    />
  );
}

const styles = StyleSheet.create({
  bare: { backgroundColor: 'transparent', paddingHorizontal: 0, alignItems: 'flex-end' },
});
