import type { Demo } from './demo';
import { PEACH_PICTURE } from './peachPicture';

const RECIPE =
  'Poach the peaches in vanilla syrup, slip off their skins and let them cool. Press the ' +
  'raspberries through a sieve, sweeten them, and spoon them over the fruit and the ice cream.';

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
    label: 'Image icon',
    code: `toast('Nellie sent you a peach', {
  icon: { uri: nellie.avatarUrl },
});`,
    run: (toast) => toast('Nellie sent you a peach', { icon: { uri: PEACH_PICTURE } }),
  },
  {
    label: 'Two lines at most',
    code: `// A screen reader gets all of it.
toast.info('Peach Melba', {
  description: recipe,
  numberOfLines: 2,
});`,
    run: (toast) => toast.info('Peach Melba', { description: RECIPE, numberOfLines: 2 }),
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
