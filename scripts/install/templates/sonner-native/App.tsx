import { useState } from 'react';
import { Button, Text, View } from 'react-native';
import { toast, Toaster } from 'sonner-native';

export function App() {
  const [dismissed, setDismissed] = useState<string | number>('none');

  function remove() {
    const restore = () => toast.success('Restored', { id: 'photo', action: undefined });
    toast('Deleted', {
      id: 'photo',
      action: { label: 'Undo', onClick: restore },
      onDismiss: setDismissed,
    });
  }

  function upload() {
    toast.promise(Promise.resolve({ name: 'photo.jpg' }), {
      loading: 'Uploading',
      success: ({ name }) => `Uploaded ${name}`,
      error: 'Failed',
    });
  }

  return (
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <Button title="Delete" onPress={remove} />
      <Button title="Upload" onPress={upload} />
      <Text>Dismissed: {dismissed}</Text>
      <Toaster closeButton richColors />
    </View>
  );
}
