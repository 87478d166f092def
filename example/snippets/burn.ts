import { toast } from 'react-native-melba';

// Pass whatever was thrown.
export default function burn() {
  toast.error(new Error('The toast is burnt'));
}
