import { toast } from 'react-native-melba';

export default function discard() {
  toast.warning('Discard this draft?', {
    description: 'It has unsaved changes',
    action: {
      label: 'Discard',
      onPress: () => toast('Discarded'),
    },
    cancel: { label: 'Keep' },
  });
}
