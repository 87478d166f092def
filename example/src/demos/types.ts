import { wait, type Demo } from './demo';

export const successDemo: Demo = {
  label: 'Success',
  code: `toast.success(
  'Saved',
  'Your recipe is up to date',
);`,
  run: (toast) => toast.success('Saved', 'Your recipe is up to date'),
};

export const typeDemos: Demo[] = [
  {
    label: 'Default',
    code: `toast('The kettle is on');`,
    run: (toast) => toast('The kettle is on'),
  },
  {
    label: 'Description',
    code: `toast('Table booked', {
  description: 'Friday at 7:30 pm',
});`,
    run: (toast) => toast('Table booked', { description: 'Friday at 7:30 pm' }),
  },
  successDemo,
  {
    label: 'Error',
    code: `// Pass whatever was thrown.
toast.error(
  new Error('The toast is burnt'),
);`,
    run: (toast) => toast.error(new Error('The toast is burnt')),
  },
  {
    label: 'Warning',
    code: `toast.warning('Two peaches left');`,
    run: (toast) => toast.warning('Two peaches left'),
  },
  {
    label: 'Info',
    code: `toast.info('Berries are in season');`,
    run: (toast) => toast.info('Berries are in season'),
  },
  {
    label: 'Loading',
    code: `const id = toast.loading('Heating…');
await preheat();
toast.dismiss(id);`,
    run: async (toast) => {
      const id = toast.loading('Heating…');
      await wait(3000);
      toast.dismiss(id);
    },
  },
];
