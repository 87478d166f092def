import { Text } from 'react-native';
import { toast, Toaster } from 'react-native-melba';
import { expect, test } from 'vitest';
import {
  cardOf,
  countCards,
  isInSight,
  lineageOf,
  load,
  phone,
  render,
  settle,
  textView,
} from '#phone';

function startApp(element) {
  load('react-native-melba/auto');
  render(element);
}

const startHome = () => startApp(<Text>Home</Text>);

function startLogBox() {
  load('react-native-melba/auto');
  phone().runApplication('LogBox', 11);
}

test.each([
  ['before', [startLogBox, startHome]],
  ['after', [startHome, startLogBox]],
])("a toast is drawn once, in the app, when LogBox's root mounts %s it", (_, steps) => {
  steps.forEach((step) => step());
  toast('Saved');
  settle();
  expect(phone().fabric.roots.size).toBe(2);
  expect(countCards()).toBe(1);
  expect(lineageOf(cardOf('Saved')).at(-1)).toBe(lineageOf(textView('Home')).at(-1));
});

test("it yields to the app's own Toaster", () => {
  startApp(<Toaster renderToast={() => <Text>Mine</Text>} />);
  toast('Saved');
  settle();
  expect(countCards()).toBe(1);
  expect(isInSight('Mine')).toBe(true);
});
