// The build chooses `adapter`, one of ./adapters, and `others`, the app's other packages.
import { Root, show, Toasts } from 'adapter';
import { registerRootComponent } from 'expo';
import 'others';
import { Text } from 'react-native';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { Screen, ScreenContainer } from 'react-native-screens';

globalThis.showToast = show;

const FILL = { flex: 1 };

function App() {
  return (
    <Root style={FILL}>
      <SafeAreaProvider>
        <ScreenContainer style={FILL}>
          <Screen activityState={2} style={FILL}>
            <Text>Ready</Text>
          </Screen>
        </ScreenContainer>
        <Toasts />
      </SafeAreaProvider>
    </Root>
  );
}

registerRootComponent(App);
