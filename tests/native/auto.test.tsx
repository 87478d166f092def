import { expect, jest, test } from '@jest/globals';
import { render, screen, within } from '@testing-library/react-native';
import { AppRegistry, Text, View } from 'react-native';
import { withSubscription } from 'react-native/Libraries/LogBox/Data/LogBoxData';
import { toast, Toaster } from 'react-native-melba';
import 'react-native-melba/auto';
import { run } from './support/phone';
import { countCards } from './support/show';

// Each root is built by AppRegistry and AppContainer, and only its last step is caught.
const mockRoots = [];
jest.mock('react-native/Libraries/ReactNative/RendererProxy', () => ({
  ...jest.requireActual('react-native/Libraries/ReactNative/RendererProxy'),
  findNodeHandle: () => 1,
  renderElement: ({ element }) => mockRoots.push(element),
}));

function root(appKey, Component) {
  jest.spyOn(console, 'log').mockImplementation(() => {});
  AppRegistry.registerComponent(appKey, () => Component);
  AppRegistry.runApplication(appKey, { rootTag: 1, initialProps: {} });
  return (
    <View key={appKey} testID={appKey}>
      {mockRoots.pop()}
    </View>
  );
}

const app = () => root('App', () => <Text>Home</Text>);
const logBox = () =>
  root(
    'LogBox',
    withSubscription(() => null),
  );

test.each([
  ['before', [logBox, app]],
  ['after', [app, logBox]],
])("a toast is drawn once, in the app, when LogBox's root mounts %s it", async (_, roots) => {
  await render(<>{roots.map((create) => create())}</>);
  await run(() => toast('Saved'));
  expect(countCards()).toBe(1);
  expect(within(screen.getByTestId('App')).getByText('Saved')).toBeOnTheScreen();
  expect(screen.getByText('Home')).toBeOnTheScreen();
});

test("it yields to the app's own Toaster", async () => {
  await render(root('App', () => <Toaster renderToast={() => <Text>Mine</Text>} />));
  await run(() => toast('Saved'));
  expect(countCards()).toBe(1);
  expect(screen.getByText('Mine')).toBeOnTheScreen();
});
