import { LogBox, StatusBar, useColorScheme } from 'react-native';
import { Toaster } from 'react-native-melba';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { Page } from './page/Page';
import { PlaygroundContext, useNativePlayground } from './state/playground';
import { SchemeContext } from './theme';

// The playground installs no native storage, so on a phone its inbox lives in memory.
LogBox.ignoreLogs(['The inbox has no storage']);

export function App() {
  const playground = useNativePlayground();
  const { theme } = playground.settings;
  const systemScheme = useColorScheme() === 'dark' ? 'dark' : 'light';
  const scheme = theme === 'system' ? systemScheme : theme;

  return (
    <SafeAreaProvider>
      <SchemeContext value={scheme}>
        <PlaygroundContext value={playground}>
          <StatusBar barStyle={scheme === 'dark' ? 'light-content' : 'dark-content'} />
          <Page />
          {/* The island's screen has an IslandToaster in its place. */}
          {playground.screen !== 'Dynamic Island' && <Toaster {...playground.toasterProps} />}
        </PlaygroundContext>
      </SchemeContext>
    </SafeAreaProvider>
  );
}
