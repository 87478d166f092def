import type { Demo } from '../demos/demo';
import { notify } from './notifier';

export const inboxDemos: Demo[] = [
  {
    label: 'Toast and inbox',
    code: `// The bell above keeps it.
notify({
  type: 'success',
  title: 'Your order has shipped',
  description: 'It arrives on Friday',
});`,
    run: () =>
      notify({
        type: 'success',
        title: 'Your order has shipped',
        description: 'It arrives on Friday',
      }),
  },
  {
    label: 'System notification',
    code: `await notify.requestPermission();
// Without permission, it is a toast.
notify(
  { type: 'info', title: 'Table ready' },
  { to: ['system', 'inbox'] },
);`,
    run: async () => {
      await notify.requestPermission();
      await notify({ type: 'info', title: 'Table ready' }, { to: ['system', 'inbox'] });
    },
  },
];
