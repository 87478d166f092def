import { DessertCard } from '../cards/DessertCard';
import type { Demo } from '../demos/demo';

/** These use React Native's views and styles, which keeps them out of the shared demos folder. */
export const nativeLookDemos: Demo[] = [
  {
    label: 'Styles',
    code: `toast('Fresh from the oven', {
  styles: {
    toast: {
      backgroundColor: '#c4174f',
      borderRadius: 28,
    },
    title: { color: 'white' },
  },
});`,
    run: (toast) =>
      toast('Fresh from the oven', {
        styles: {
          toast: { backgroundColor: '#c4174f', borderRadius: 28 },
          title: { color: 'white' },
        },
      }),
  },
  {
    label: 'Custom content',
    code: `// It still stacks and swipes.
toast.custom(({ dismiss }) => (
  <DessertCard onOrder={dismiss} />
));`,
    run: (toast) => toast.custom(({ dismiss }) => <DessertCard onOrder={dismiss} />),
  },
];
