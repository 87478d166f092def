import { toast } from 'react-native-melba';

export default function bake() {
  toast('Fresh from the oven', {
    styles: {
      toast: {
        backgroundColor: '#c4174f',
        borderRadius: 28,
      },
      title: { color: 'white' },
    },
  });
}
