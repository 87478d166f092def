import type { ReactNode } from 'react';
import { StyleSheet } from 'react-native';
import { ToastCard, type ToastAction, type ToastState } from '../../entries/index';
import { CloseIcon } from './icons';
import { toIcon } from './options';
import { isBreadType, useTheme } from './theme';

const CLOSE_BUTTON: ToastAction = {
  label: <CloseIcon width={20} height={20} />,
  accessibilityLabel: 'Close',
};

/** Our card, styled by bread's config. The toast's own options win over the config. */
export function Card({ toast }: { toast: ToastState }): ReactNode {
  const theme = useTheme();
  const { type, styles: own } = toast;
  if (!isBreadType(type) || toast.variant === 'pill') return <ToastCard {...toast} />;

  const { accent, background } = theme.colors[type];
  const closeButton = type !== 'loading' && (toast.closeButton ?? theme.showCloseButton);
  // Bread's `dismissible: false` stops only the swipe, while ours also hides the close button. So
  // such a toast gets a `cancel` button that looks like the close button.
  const usesCancelAsClose = closeButton && toast.dismissible === false && !toast.cancel;

  return (
    <ToastCard
      {...toast}
      accent={toast.accent ?? accent}
      icon={toast.icon === undefined ? toIcon(theme.icons[type]) : toast.icon}
      closeButton={closeButton}
      cancel={usesCancelAsClose ? CLOSE_BUTTON : toast.cancel}
      styles={{
        ...own,
        toast: [{ backgroundColor: background }, theme.toastStyle, own?.toast],
        title: [{ color: accent }, theme.titleStyle, own?.title],
        description: [theme.descriptionStyle, own?.description],
        cancel: usesCancelAsClose ? styles.bare : own?.cancel,
      }}
    />
  );
}

const styles = StyleSheet.create({
  bare: { backgroundColor: 'transparent', paddingHorizontal: 0, alignItems: 'flex-end' },
});
