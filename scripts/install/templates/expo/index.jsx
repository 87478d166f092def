import { registerRootComponent } from 'expo';
import { Button, View } from 'react-native';
import { toast, Toaster } from 'react-native-melba';

function App() {
  return (
    <View style={{ flex: 1, justifyContent: 'center' }}>
      <Button title="Save" onPress={() => toast.success('Saved')} />
      <Toaster />
    </View>
  );
}

registerRootComponent(App);
