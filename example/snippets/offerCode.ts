import { toast } from 'react-native-melba';

export default function offerCode() {
  toast('Your code is 4821', {
    description: 'Hold to save it',
    onLongPress: () =>
      toast.success('Code saved'),
  });
}
