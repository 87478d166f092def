import { Button, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';

export function App() {
  return (
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <Button title="Save" onPress={() => toast.success('Saved')} />
      <Toaster />
    </View>
  );
}
