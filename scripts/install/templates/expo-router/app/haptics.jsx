import { Button, View } from 'react-native';
import { toast } from 'react-native-melba';
import { apiUrl } from '../api';
import { AppToaster } from '../recipes/haptics';
import { UploadButton } from '../UploadButton';

const save = () =>
  toast.promise(fetch(apiUrl('profile')), {
    loading: 'Saving',
    success: 'Saved',
    error: 'Not saved',
  });

export default function Haptics() {
  return (
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <UploadButton />
      <Button title="Save" onPress={save} />
      <Button title="Warn" onPress={() => toast.warning('Low battery')} />
      <AppToaster />
    </View>
  );
}
