import { expect } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { toast, Toaster, type ToasterProps } from 'react-native-melba';
import { settle } from './layout';
import { run, wait } from './phone';

/** Mounts a Toaster, fires toasts, and lets them come to rest. */
export async function show(fire: () => unknown, props?: ToasterProps): Promise<void> {
  await render(<Toaster {...props} />);
  await run(fire);
  await settle();
}

export const countCards = (): number => screen.queryAllByTestId('melba-toast').length;

/** Lets time pass, and checks that the toast closes at the last millisecond of it. */
export async function expectToCloseIn(ms: number, id: string): Promise<void> {
  await wait(ms - 1);
  expect(toast.isActive(id)).toBe(true);
  await wait(1);
  expect(toast.isActive(id)).toBe(false);
}
