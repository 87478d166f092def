import type { Demo } from './demo';

export const actionDemos: Demo[] = [
  {
    label: 'Action',
    code: `toast('Recipe deleted', {
  action: {
    label: 'Undo',
    onPress: () =>
      toast.success('Recipe restored'),
  },
});`,
    run: (toast) =>
      toast('Recipe deleted', {
        action: { label: 'Undo', onPress: () => toast.success('Recipe restored') },
      }),
  },
  {
    label: 'Action and cancel',
    code: `toast.warning('Discard this draft?', {
  description: 'It has unsaved changes',
  action: {
    label: 'Discard',
    onPress: () => toast('Discarded'),
  },
  cancel: { label: 'Keep' },
});`,
    run: (toast) =>
      toast.warning('Discard this draft?', {
        description: 'It has unsaved changes',
        action: { label: 'Discard', onPress: () => toast('Discarded') },
        cancel: { label: 'Keep' },
      }),
  },
  {
    label: 'Pressable card',
    code: `toast.info('Your receipt is ready', {
  description: 'Press to open it',
  onPress: () => toast('Opened'),
});`,
    run: (toast) =>
      toast.info('Your receipt is ready', {
        description: 'Press to open it',
        onPress: () => toast('Opened'),
      }),
  },
  {
    label: 'Long press',
    code: `toast('Your code is 4821', {
  description: 'Hold to save it',
  onLongPress: () =>
    toast.success('Code saved'),
});`,
    run: (toast) =>
      toast('Your code is 4821', {
        description: 'Hold to save it',
        onLongPress: () => toast.success('Code saved'),
      }),
  },
  {
    label: 'Close button',
    code: `// A toast that stays gets one unasked.
toast('Here until you close it', {
  duration: Infinity,
});`,
    run: (toast) => toast('Here until you close it', { duration: Infinity }),
  },
  {
    label: 'Close reason',
    code: `toast('Swipe me, close me, or wait', {
  closeButton: true,
  onClose: (reason) =>
    toast(\`Reason: \${reason}\`, {
      variant: 'pill',
      position: 'bottom',
    }),
});`,
    run: (toast) =>
      toast('Swipe me, close me, or wait', {
        closeButton: true,
        onClose: (reason) => toast(`Reason: ${reason}`, { variant: 'pill', position: 'bottom' }),
      }),
  },
];
