import { StatusBar, useColorScheme } from 'react-native';
import { Toaster } from 'react-native-melba';
import { SafeAreaProvider } from 'react-native-safe-area-context';
import { Page } from './page/Page';
import { PlaygroundContext, usePlaygroundState } from './state/playground';
import { toasterProps } from './state/toasterProps';
import { SchemeContext } from './theme';

export function App() {
  const playground = usePlaygroundState();
  const { theme } = playground.settings;
  const systemScheme = useColorScheme() === 'dark' ? 'dark' : 'light';
  const scheme = theme === 'system' ? systemScheme : theme;

  return (
    <SafeAreaProvider>
      <SchemeContext value={scheme}>
        <PlaygroundContext value={playground}>
          <StatusBar barStyle={scheme === 'dark' ? 'light-content' : 'dark-content'} />
          <Page />
          <Toaster {...toasterProps(playground.settings)} />
        </PlaygroundContext>
      </SchemeContext>
    </SafeAreaProvider>
  );
}
