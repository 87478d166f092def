import { toast } from 'react-native-melba';

export default function confirmCopy() {
  toast.success('Link copied', {
    variant: 'pill',
    duration: 'short',
  });
}
