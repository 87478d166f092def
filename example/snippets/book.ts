import { toast } from 'react-native-melba';

export default function book() {
  toast('Table booked', {
    description: 'Friday at 7:30 pm',
  });
}
