import type { Demo } from './demo';

export const lookDemos: Demo[] = [
  {
    label: 'Pill',
    code: `toast.success('Link copied', {
  variant: 'pill',
  duration: 'short',
});`,
    run: (toast) => toast.success('Link copied', { variant: 'pill', duration: 'short' }),
  },
  {
    label: 'Icon',
    code: `// Any node, a function, or null.
toast('Peaches are ripe', {
  icon: '🍑',
});`,
    run: (toast) => toast('Peaches are ripe', { icon: '🍑' }),
  },
  {
    label: 'Accent',
    code: `toast.success('Sauce added', {
  accent: '#dc2a62',
  progress: 'timer',
});`,
    run: (toast) => toast.success('Sauce added', { accent: '#dc2a62', progress: 'timer' }),
  },
  {
    label: 'Own position',
    code: `// Each position has its own stack.
toast('Down here', {
  position: 'bottom-left',
});`,
    run: (toast) => toast('Down here', { position: 'bottom-left' }),
  },
];
