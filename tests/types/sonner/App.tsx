// An app that uses all of sonner's API. It is type-checked against sonner and against the drop-in.
import { useRef, type ComponentProps, type CSSProperties, type MouseEvent } from 'react';
import {
  toast,
  Toaster,
  useSonner,
  type Action,
  type ExternalToast,
  type ToastClassnames,
  type ToasterProps,
  type ToastT,
  type ToastToDismiss,
} from 'sonner';

const classNames: Required<ToastClassnames> = {
  toast: 'a',
  title: 'a',
  description: 'a',
  loader: 'a',
  closeButton: 'a',
  cancelButton: 'a',
  actionButton: 'a',
  success: 'a',
  error: 'a',
  info: 'a',
  warning: 'a',
  loading: 'a',
  default: 'a',
  content: 'a',
  icon: 'a',
};

const undo: Action = {
  label: <b>Undo</b>,
  onClick: (event: MouseEvent<HTMLButtonElement>) => event.preventDefault(),
  actionButtonStyle: { color: 'red' },
};

const common = {
  className: 'a',
  descriptionClassName: 'a',
  classNames,
  closeButton: true,
  style: { color: 'red' },
  actionButtonStyle: { color: 'red' },
  cancelButtonStyle: { color: 'red' },
  duration: 1000,
  unstyled: false,
  toasterId: 'side',
};

// `Required` fails here if the drop-in has an option more, and the literal if it has one less.
const options: Required<ExternalToast> = {
  ...common,
  id: 1,
  icon: <i />,
  richColors: true,
  invert: true,
  dismissible: false,
  description: () => 'Details',
  action: undo,
  cancel: <button>Skip</button>,
  onDismiss: ({ id, title, type, jsx, promise, delete: isGone }: ToastT) => [
    id,
    title,
    type,
    jsx,
    promise,
    isGone,
  ],
  onAutoClose: (closed) => toast.dismiss(closed.id),
  position: 'top-center',
  testId: 'a',
};

export async function save(request: Promise<{ name: string }>): Promise<string> {
  const ids: (string | number)[] = [
    toast('Plain', options),
    toast(() => <b>Drawn</b>),
    toast.message('Message', {
      action: { label: 'Go', onClick: (event) => event.currentTarget.blur() },
    }),
    toast.success(<b>Saved</b>),
    toast.info('Info', { description: <i /> }),
    toast.warning(null),
    toast.error('Failed', { cancel: { label: 'No', onClick() {} } }),
    toast.loading('Wait'),
    toast.custom((id) => <button onClick={() => toast.dismiss(id)} />, { duration: Infinity }),
    toast.dismiss(),
  ];
  const lists: (ToastT | ToastToDismiss)[][] = [toast.getToasts(), toast.getHistory()];
  lists.flat().forEach((each) => ('dismiss' in each ? each.dismiss : each.title));

  toast.promise(request);
  toast.promise(() => request, {
    id: ids[0],
    loading: <b>Saving</b>,
    success: async ({ name }) => ({ message: name, description: 'Done', action: undo }),
    error: (error) => error.response.data.message,
    description: (value) => value.name,
    finally: async () => {},
  });
  toast.promise(request, {
    success: { message: 'Saved' },
    error: (error: Error) => ({ message: error.message }),
  });
  // @ts-expect-error The value keeps its type.
  toast.promise(request, { success: ({ age }) => age });
  // @ts-expect-error There is no such position.
  toast('Lost', { position: 'top' });
  const { name } = await toast
    .promise<{ name: string }>(request, { success: (value) => value.name })
    .unwrap();
  return name;
}

const props: Required<ToasterProps> = {
  id: 'side',
  invert: true,
  theme: 'system',
  position: 'bottom-left',
  hotkey: ['altKey', 'KeyN'],
  richColors: true,
  expand: true,
  duration: 1000,
  gap: 8,
  visibleToasts: 5,
  closeButton: true,
  toastOptions: { ...common, closeButtonAriaLabel: 'Close' },
  className: 'toaster group',
  style: { '--normal-bg': 'red' } as CSSProperties,
  offset: { top: '2rem', left: 8 },
  mobileOffset: '1em',
  dir: 'auto',
  swipeDirections: ['top', 'right', 'bottom', 'left'],
  icons: { success: <i />, info: null, warning: '!', error: <i />, loading: <i />, close: <i /> },
  customAriaLabel: 'News',
  containerAriaLabel: 'News',
};

export function App(rest: ComponentProps<typeof Toaster>) {
  const region = useRef<HTMLElement>(null);
  const { toasts } = useSonner();
  return <Toaster ref={region} {...props} {...rest} visibleToasts={toasts.length} />;
}
