import { toast } from 'react-native-melba';
import { AVATAR } from './avatar';

export default function showImage() {
  toast('Nellie sent you a peach', {
    icon: { uri: AVATAR },
  });
}
