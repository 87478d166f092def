import {
  toast,
  useToasts,
} from 'react-native-melba';

export function useToastCounts() {
  const toasts = useToasts();
  const waiting = toasts.filter(
    ({ status }) => status === 'waiting',
  ).length;
  const shown = toasts.length - waiting;
  return { toasts, shown, waiting };
}

export default function seatGuests() {
  for (const table of [1, 2, 3, 4, 5]) {
    toast(`Table ${table} is seated`);
  }
}
