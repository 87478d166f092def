import { Button, View } from 'react-native';
import { toast } from 'react-native-melba';
import { Banner } from '../recipes/headless';

function showTwo() {
  toast('First', { duration: Infinity });
  toast('Second');
}

export default function BannerScreen() {
  return (
    <View>
      <Button title="Show two" onPress={showTwo} />
      <Banner />
    </View>
  );
}
