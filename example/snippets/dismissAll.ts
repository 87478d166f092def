import { toast } from 'react-native-melba';

// Waiting toasts close too. Pinned ones stay.
export default function dismissAll() {
  toast.dismissAll();
}
