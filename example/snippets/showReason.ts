import { toast } from 'react-native-melba';

export default function showReason() {
  toast('Swipe me, close me, or wait', {
    closeButton: true,
    onClose: (reason) =>
      toast(`Reason: ${reason}`, {
        variant: 'pill',
        position: 'bottom',
      }),
  });
}
