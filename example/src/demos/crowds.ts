import { wait, type Demo } from './demo';

const COURSES = ['Soup', 'Salad', 'Risotto', 'Cheese', 'Dessert'];

async function repeat(times: number, show: () => unknown) {
  for (let time = 0; time < times; time++) {
    show();
    await wait(700);
  }
}

export const stackDemo: Demo = {
  label: 'Stack of three',
  code: `toast('Order received');
toast.info('In the kitchen');
toast.success('Ready', 'Table four');`,
  run: async (toast) => {
    toast('Order received');
    await wait(250);
    toast.info('In the kitchen');
    await wait(250);
    toast.success('Ready', 'Table four');
  },
};

export const burstDemo: Demo = {
  label: 'Five in a row',
  code: `// max and overflow decide who shows.
for (const course of courses) {
  toast.success(\`\${course} is ready\`);
}`,
  run: async (toast) => {
    for (const course of COURSES) {
      toast.success(`${course} is ready`);
      await wait(250);
    }
  },
};

export const pillsDemo: Demo = {
  label: 'Three pills',
  code: `// Pills never fold into a stack.
toast('Peach', { variant: 'pill' });
toast('Berry', { variant: 'pill' });
toast('Vanilla', { variant: 'pill' });`,
  run: async (toast) => {
    for (const flavour of ['Peach', 'Berry', 'Vanilla']) {
      toast(flavour, { variant: 'pill' });
      await wait(250);
    }
  },
};

export const crowdDemos: Demo[] = [
  stackDemo,
  burstDemo,
  pillsDemo,
  {
    label: 'Repeat and pulse',
    code: `// One toast, with a count.
toast.success('Added to basket');
toast.success('Added to basket');
toast.success('Added to basket');`,
    run: (toast) => repeat(3, () => toast.success('Added to basket')),
  },
  {
    label: 'Repeat and shake',
    code: `// A repeated error shakes.
toast.error('Wrong passcode');
toast.error('Wrong passcode');
toast.error('Wrong passcode');`,
    run: (toast) => repeat(3, () => toast.error('Wrong passcode')),
  },
  {
    label: 'Urgent',
    code: `// Shown at once, even past a queue.
toast.error('The oven is still on', {
  urgent: true,
});`,
    run: (toast) => toast.error('The oven is still on', { urgent: true }),
  },
];
