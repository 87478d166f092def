import { AVATAR } from './avatar';
import { notify } from './inbox';

// The inbox draws an image as an avatar.
export default function sendMessage() {
  notify({
    title: 'Nellie sent you a recipe',
    description: 'Peach Melba, for four',
    icon: { uri: AVATAR },
  });
}
