// A toast with sonner's elements, attributes and classes, which an app's CSS and tests select.
import { isValidElement, useContext, type MouseEvent, type ReactNode } from 'react';
import type { ToastState } from '../../entries/dom';
import { attempt } from '../../toast/core/report';
import { calls, isAction } from './calls';
import { Glyph, hasGlyph } from './icons';
import { positionAttributes, StackContext } from './Stack';
import { VISIBLE_TOASTS } from './measures';
import type { ToastClassnames, ToasterProps, ToastT } from './types';

interface CardProps {
  toast: ToastState;
  call: ToastT;
  toaster: ToasterProps;
}

const join = (...classes: (string | undefined)[]) => classes.filter(Boolean).join(' ');

function classOf({ call, toaster }: CardProps, part: keyof ToastClassnames): string {
  return join(toaster.toastOptions?.classNames?.[part], call.classNames?.[part]);
}

function Icon(props: CardProps): ReactNode {
  const { call, toast, toaster } = props;
  const { type } = toast;
  const chosen = call.icon || (type === 'default' ? undefined : toaster.icons?.[type]);
  if (call.icon === null || chosen === null) return null;

  let icon = chosen || (hasGlyph(type) && <Glyph name={type} />);
  if (type === 'loading' && !call.icon) {
    icon = (
      <div
        className={join(
          chosen ? 'sonner-loader' : 'sonner-loading-wrapper',
          classOf(props, 'loader'),
        )}
        data-visible
      >
        {chosen || <div className="sonner-spinner">{icon}</div>}
      </div>
    );
  }
  return (
    icon && (
      <div data-icon="" className={classOf(props, 'icon')}>
        {icon}
      </div>
    )
  );
}

function Button({ name, ...props }: CardProps & { name: 'action' | 'cancel' }): ReactNode {
  const { call, toast, toaster } = props;
  const button = call[name];
  if (!isAction(button)) return isValidElement(button) ? button : null;
  const styleName = `${name}ButtonStyle` as const;

  const onClick = (event: MouseEvent<HTMLButtonElement>) => {
    if (toast.isExiting || (name === 'cancel' && call.dismissible === false)) return;
    attempt(() => button.onClick?.(event));
    const isKept = name === 'action' && event.defaultPrevented;
    // A handler that has patched the toast, as Retry does, wants the new toast to be seen.
    if (!isKept && calls.findOpen(call.id) === call) calls.close(call.id, name);
  };

  return (
    <button
      // With no form it submits none, and unlike `type="button"` this matches no rule of a reset.
      form=""
      data-button
      {...{ [`data-${name}`]: true }}
      className={classOf(props, `${name}Button`)}
      style={{
        ...(call[styleName] ?? toaster.toastOptions?.[styleName]),
        ...button.actionButtonStyle,
      }}
      onClick={onClick}
    >
      {button.label}
    </button>
  );
}

function CloseButton(props: CardProps): ReactNode {
  const { call, toast, toaster } = props;
  const isWanted = call.closeButton ?? toaster.toastOptions?.closeButton ?? toaster.closeButton;
  if (!isWanted || call.jsx || toast.type === 'loading') return null;
  return (
    <button
      form=""
      data-close-button
      data-disabled={false}
      aria-label={toaster.toastOptions?.closeButtonAriaLabel ?? 'Close toast'}
      className={classOf(props, 'closeButton')}
      onClick={() =>
        !toast.isExiting && call.dismissible !== false && calls.close(call.id, 'close')
      }
    >
      {toaster.icons?.close ?? <Glyph name="close" size={12} />}
    </button>
  );
}

/**
 * The core names a row by its text. A test's `getByLabel('Email')` would then also find the toast
 * "Email is required", which in sonner it does not. As a description, the text is still read on focus.
 */
function describeRow(list: HTMLElement | null): void {
  const row = list?.parentElement;
  row?.removeAttribute('aria-labelledby');
  row?.setAttribute('aria-describedby', row.id);
}

export function Card(props: CardProps): ReactNode {
  const { call, toast, toaster } = props;
  const common = toaster.toastOptions;
  const stack = useContext(StackContext);
  const ahead = stack?.toasts.filter(({ rowId, isExiting }) => !isExiting || rowId === toast.rowId);
  const index = ahead?.findIndex(({ rowId }) => rowId === toast.rowId) ?? 0;
  // The core gives an empty title its type's label, which a description makes needless.
  const hasTitle = Boolean(call.jsx ?? call.title) || toast.description === undefined;

  return (
    // Tests find sonner's toasts by the role of a list item, which has to be directly in a list.
    <div role="list" className="melba-sonner-list" ref={describeRow}>
      <li
        className={join(
          common?.className,
          call.className,
          classOf(props, 'toast'),
          classOf(props, toast.type),
        )}
        style={{ ...common?.style, ...call.style }}
        data-sonner-toast=""
        data-testid={call.testId}
        data-type={call.type}
        data-styled={!(call.jsx || call.unstyled || common?.unstyled)}
        data-rich-colors={call.richColors ?? toaster.richColors}
        data-invert={call.invert || toaster.invert}
        data-promise={Boolean(call.promise)}
        data-dismissible={call.dismissible !== false}
        {...positionAttributes(toast.position)}
        data-index={index}
        data-front={index === 0}
        data-visible={index < (toaster.visibleToasts ?? VISIBLE_TOASTS)}
        data-expanded={Boolean(stack?.isExpanded)}
        data-mounted
        data-removed={toast.isExiting}
        data-swipe-out={toast.closeReason === 'swipe'}
      >
        <CloseButton {...props} />
        <Icon {...props} />
        <div data-content="" className={classOf(props, 'content')}>
          <div data-title="" className={classOf(props, 'title')}>
            {hasTitle && toast.title}
          </div>
          {toast.description !== undefined && (
            <div
              data-description=""
              className={join(
                common?.descriptionClassName,
                call.descriptionClassName,
                classOf(props, 'description'),
              )}
            >
              {toast.description}
            </div>
          )}
        </div>
        <Button name="cancel" {...props} />
        <Button name="action" {...props} />
      </li>
    </div>
  );
}
