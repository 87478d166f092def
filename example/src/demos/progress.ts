import { wait, type Demo } from './demo';

const UPLOAD_STEPS = 12;

export const progressDemos: Demo[] = [
  {
    label: 'Promise resolves',
    code: `toast.promise(placeOrder(), {
  loading: 'Placing your order…',
  success: (order) => ({
    title: 'Order placed',
    description: order.summary,
  }),
  error: 'Could not order',
});`,
    run: (toast) =>
      toast.promise(
        wait(1600).then(() => ({ summary: 'Two peach Melbas, ready in 10 minutes' })),
        {
          loading: 'Placing your order…',
          success: (order) => ({ title: 'Order placed', description: order.summary }),
          error: 'Could not order',
        },
      ),
  },
  {
    label: 'Promise rejects',
    code: `toast.promise(pay(), {
  loading: 'Taking payment…',
  success: 'Paid',
  error: (error) => error,
});`,
    run: (toast) =>
      toast.promise(
        wait(1600).then(() => Promise.reject(new Error('The card was declined'))),
        { loading: 'Taking payment…', success: 'Paid', error: (error) => error as Error },
      ),
  },
  {
    label: 'Update in place',
    code: `const id = toast.loading('Poaching…');
await poach();
toast.update(id, { title: 'Plating…' });
await plate();
toast.update(id, {
  type: 'success',
  title: 'Dessert is served',
});`,
    run: async (toast) => {
      const id = toast.loading('Poaching…');
      await wait(1200);
      toast.update(id, { title: 'Plating…' });
      await wait(1200);
      toast.update(id, { type: 'success', title: 'Dessert is served' });
    },
  },
  {
    label: 'Upload progress',
    code: `const id = toast.loading('Uploading', {
  description: 'menu.pdf',
  progress: 0,
});
await upload(file, (progress) =>
  toast.update(id, { progress }),
);
toast.success('Uploaded', {
  id,
  description: 'menu.pdf',
});`,
    run: async (toast) => {
      const id = toast.loading('Uploading', { description: 'menu.pdf', progress: 0 });
      for (let step = 1; step <= UPLOAD_STEPS; step++) {
        await wait(220);
        if (!toast.update(id, { progress: step / UPLOAD_STEPS })) return;
      }
      await wait(300);
      toast.success('Uploaded', { id, description: 'menu.pdf' });
    },
  },
  {
    label: 'Timer bar',
    code: `toast.info('Six seconds to read', {
  description: 'Hover or hold to pause',
  duration: 6000,
  progress: 'timer',
});`,
    run: (toast) =>
      toast.info('Six seconds to read', {
        description: 'Hover or hold to pause',
        duration: 6000,
        progress: 'timer',
      }),
  },
];
