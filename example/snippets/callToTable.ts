import { notify } from './inbox';

export default async function callToTable() {
  await notify.requestPermission();
  // Without permission, it is a toast.
  await notify(
    { type: 'info', title: 'Table ready' },
    { to: ['system', 'inbox'] },
  );
}
