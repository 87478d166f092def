// The "write this instead" part of development warnings. Use it only behind a check of `NODE_ENV`,
// so that bundlers strip these tables from production.

type Advice = Record<string, string>;

const POSITION = `Write 'top', 'bottom', 'center', or a corner such as 'top-left'.`;
const BUTTON = 'Write { label, onPress }.';
const BY_SLOT = 'Write an object with a key for each slot.';

/** Advice for an invalid value, by the name of its option or prop. */
const FOR_VALUES: Advice = {
  id: 'Write a string or a number.',
  type: `Write 'default', 'success', 'error', 'warning', 'info' or 'loading'.`,
  position: POSITION,
  variant: `Write 'card' or 'pill'.`,
  duration: `Write a number of ms, 'short', 'long' or Infinity.`,
  progress: `Write 'timer' or a number from 0 to 1.`,
  announcement: 'Write a string, or false.',
  icon: 'Write a node, a function, { uri } or null.',
  offset: 'Write a number, or { top, bottom, left, right } with numbers.',
  numberOfLines: 'Write a whole number.',
  maxFontSizeMultiplier: 'Write 0, or a number from 1 up.',
  signal: 'Write an AbortSignal.',
  action: BUTTON,
  cancel: BUTTON,
  styles: BY_SLOT,
  classNames: BY_SLOT,
  max: 'Write a number from 1 up.',
  maxVisible: 'Write a number from 1 up.',
  overflow: `Write 'replace', 'queue' or 'ignore'.`,
  layout: `Write 'stack' or 'list'.`,
  theme: `Write 'system', 'light' or 'dark'.`,
  motion: `Write a preset such as 'smooth' or 'none', or an object of springs.`,
  swipe: `Write a list of 'up', 'down', 'left' and 'right', or [] for none.`,
  dir: `Write 'ltr' or 'rtl', or leave it out to follow the app.`,
  locale: `Write a language tag such as 'de' or 'pt-BR'.`,
  toast: 'Write what createToast() returned.',
  container: 'Write an element or a shadow root.',
  messages: 'Write { loading, success, error }.',
};

/** For other names, the check is tried on these samples, and the advice lists those that pass. */
const SAMPLES: [string, unknown][] = [
  ['true or false', true],
  ['a number', 1],
  ['a string', 'text'],
  ['a function', () => {}],
  ['an object', {}],
];

// The rest are for names that we do not have, most of them sonner's and sonner-native's.

const FOR_OPTIONS: Advice = {
  message: 'Write "title" or "description".',
  onDismiss: 'Write "onClose".',
  onAutoClose: `Write "onClose", whose reason is then 'timeout'.`,
  onClick: 'Write "onPress".',
  important: 'Write "urgent".',
  testId: 'Write "testID".',
  style: 'Write styles: { toast }.',
  className: 'Write classNames: { toast }.',
  titleStyle: 'Write styles: { title }.',
  descriptionStyle: 'Write styles: { description }.',
  descriptionClassName: 'Write classNames: { description }.',
  actionButtonStyle: 'Write styles: { action }.',
  actionButtonTextStyle: 'Write styles: { action }.',
  cancelButtonStyle: 'Write styles: { cancel }.',
  cancelButtonTextStyle: 'Write styles: { cancel }.',
  closeButtonStyle: 'Write styles: { close }.',
  closeButtonAriaLabel: 'Write labels={{ close }} on the Toaster.',
  richColors: 'Write "tinted" on the Toaster.',
  invert: 'Write "theme" on the Toaster.',
  unstyled: 'Use toast.custom, or "renderToast" on the Toaster.',
  jsx: 'Use toast.custom.',
  allowFontScaling: 'Write maxFontSizeMultiplier: 1 to keep the size.',
  toasterId: `Use createToast() and the Toaster's "toast" prop.`,
};

const FOR_PROPS: Advice = {
  visibleToasts: 'Write "max".',
  expand: 'Write layout="list".',
  enableStacking: 'Write layout="stack" or layout="list".',
  richColors: 'Write "tinted".',
  invert: 'Write "theme".',
  toastOptions: 'Write "defaults".',
  duration: 'Write defaults={{ duration }}.',
  closeButton: 'Write defaults={{ closeButton }}.',
  maxFontSizeMultiplier: 'Write defaults={{ maxFontSizeMultiplier }}.',
  allowFontScaling: 'Write defaults={{ maxFontSizeMultiplier: 1 }} to keep the size.',
  icons: 'Write defaults={{ success: { icon } }}.',
  loadingIcon: 'Write defaults={{ loading: { icon } }}.',
  style: 'Write defaults={{ styles: { toast } }}.',
  styles: 'Write defaults={{ styles }}.',
  className: 'Write defaults={{ classNames: { toast } }}.',
  unstyled: 'Write "renderToast".',
  swipeDirections: 'Write "swipe".',
  swipeToDismissDirection: 'Write "swipe", with a list of directions.',
  containerAriaLabel: 'Write labels={{ region }}.',
  customAriaLabel: 'Write labels={{ region }}.',
  fullWindowOverlay: 'Write "overlay".',
  mobileOffset: 'Write "offset".',
  animation: 'Write "motion".',
  pauseWhenPageIsHidden: 'Leave it out: time always pauses in the background.',
  id: 'Use createToast() and the "toast" prop.',
};

const FOR_SLOTS: Advice = {
  actionButton: 'Write "action".',
  cancelButton: 'Write "cancel".',
  closeButton: 'Write "close".',
  loader: 'Write "icon".',
  success: 'Write it under defaults={{ success }} on the Toaster.',
  error: 'Write it under defaults={{ error }} on the Toaster.',
  warning: 'Write it under defaults={{ warning }} on the Toaster.',
  info: 'Write it under defaults={{ info }} on the Toaster.',
  loading: 'Write it under defaults={{ loading }} on the Toaster.',
  default: 'Write it under defaults={{ default }} on the Toaster.',
};

const FOR_NAMES: Record<string, Advice | undefined> = {
  option: FOR_OPTIONS,
  prop: FOR_PROPS,
  'styles slot': FOR_SLOTS,
  'classNames slot': FOR_SLOTS,
  'button option': {
    onClick: 'Write "onPress".',
    testId: 'Write "testID".',
    style: `Write the toast's styles: { action }.`,
    actionButtonStyle: `Write the toast's styles: { action }.`,
  },
  'promise message': { finally: 'Call .finally() on the promise.' },
};

function lookUp(advice: Advice | undefined, name: string): string | undefined {
  return Object.entries(advice ?? {}).find(([key]) => key === name)?.[1];
}

export function adviceOnName(kind: string, name: string, known: string[]): string {
  const others = kind === 'promise message' ? ' Options go in the third argument.' : '';
  return lookUp(FOR_NAMES[kind], name) ?? `Write one of: ${known.join(', ')}.${others}`;
}

export function adviceOnValue(kind: string, name: string, check: (value: unknown) => boolean) {
  // A slot or a label may have the name of an option, such as "icon", whose advice would be wrong.
  const advice = /(option|prop|argument|field)$/.test(kind) && lookUp(FOR_VALUES, name);
  const taken = SAMPLES.filter(([, sample]) => check(sample)).map(([words]) => words);
  return advice || (taken.length > 0 ? `Write ${taken.join(' or ')}.` : 'Leave it out.');
}
