import { toast } from 'react-native-melba';
import { wait } from './wait';

export default async function upload() {
  const id = toast.loading('Uploading', {
    description: 'menu.pdf',
    progress: 0,
  });
  for (let step = 1; step <= 12; step++) {
    await wait(220);
    const progress = step / 12;
    // False once the user has closed it.
    if (!toast.update(id, { progress })) return;
  }
  await wait(300);
  toast.success('Uploaded', {
    id,
    description: 'menu.pdf',
  });
}
