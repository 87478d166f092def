// Calls that must compile, and mistakes that must not, whatever the docs show.
import { toast } from 'react-native-melba';

try {
  await saveProfile();
} catch (error) {
  toast.error('Failed', error);
  toast.warning('Not saved', error);
  toast('Not saved', error);
}

for (const type of ['success', 'error'] as const) toast[type]('Done', { duration: 'short' });
toast.error('Failed', { position: 'top', onClose: (reason) => reason.length });
toast(() => 'Sent', { description: () => 'To the team' });
toast.promise(saveProfile(), {
  loading: async () => 'Saving',
  success: async ({ name }) => ({ message: name, duration: 'long', action: { label: 'Undo' } }),
  error: (error) => error,
});

// @ts-expect-error There is no such option.
toast.error('Failed', { durration: 1 });
// @ts-expect-error There is no such position.
toast.error('Failed', { position: 'top-center' });
