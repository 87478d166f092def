import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react-native';
import { Modal } from 'react-native';
import { createToast, toast, Toaster, ToastPortal, type ToasterProps } from 'react-native-melba';
import { touch } from './support/finger';
import { cardBox, cardOf, layOut, lineageOf, settle } from './support/layout';
import { isIos, run, spoken, wait } from './support/phone';
import { countCards, expectToCloseIn } from './support/show';

type AppProps = ToasterProps & { outer?: boolean; inner?: boolean; nested?: boolean };

// Without the overlay, iOS needs portals as Android does.
function App({ outer = false, inner = false, nested, ...props }: AppProps) {
  const second = (
    <Modal testID="inner" visible={inner}>
      <ToastPortal />
    </Modal>
  );
  return (
    <Toaster overlay={false} {...props}>
      <Modal testID="outer" visible={outer}>
        {nested && second}
        <ToastPortal />
      </Modal>
      {!nested && second}
    </Toaster>
  );
}

/** Where the one copy of a toast is. */
const placeOf = (text: string) =>
  lineageOf(cardOf(text)).find(({ type }) => type === 'Modal')?.props.testID ?? 'root';

test('a toast fired in a modal carries on in the root with its remaining time', async () => {
  const [onShow, onClose] = [jest.fn(), jest.fn()];
  await render(<App outer />);
  await run(() => toast('Saved', { id: 'a', onShow, onClose }));
  expect(placeOf('Saved')).toBe('outer');
  await wait(1000);
  await screen.rerender(<App />);
  expect(placeOf('Saved')).toBe('root');
  await expectToCloseIn(3000, 'a');
  expect(spoken()).toEqual(['Saved']);
  expect(onShow).toHaveBeenCalledTimes(1);
  expect(onClose.mock.calls).toEqual([['timeout', expect.anything()]]);
});

test.each([
  ['the top one first', false, { outer: true }, 'outer'],
  ['the lower one first', false, { inner: true }, 'inner'],
  ['nested, the top one first', true, { outer: true }, 'outer'],
  ['nested, the lower one first', true, { inner: true }, 'root'],
])('of two modals closed %s, the top one has the only copy', async (_, nested, left, place) => {
  await render(<App nested={nested} />);
  await run(() => toast('Saved'));
  const places = [];
  for (const open of [{ outer: true }, { outer: true, inner: true }, left, {}]) {
    await screen.rerender(<App nested={nested} {...open} />);
    places.push(placeOf('Saved'));
  }
  expect(places).toEqual(['outer', 'inner', place, 'root']);
  expect(spoken()).toEqual(['Saved']);
});

test("a portal takes the Toaster's settings, and follows them", async () => {
  await render(<App outer maxWidth={200} />);
  await run(() => toast('Saved'));
  await settle();
  expect(cardBox('Saved').width).toBe(200);
  await screen.rerender(<App outer maxWidth={250} />);
  await settle();
  expect(cardBox('Saved').width).toBe(250);
});

test('a portal draws the isolated toasts of the Toaster above it', async () => {
  const own = createToast();
  await render(<App outer toast={own} />);
  await run(() => [own('Mine'), toast('Shared')]);
  expect(placeOf('Mine')).toBe('outer');
  expect(countCards()).toBe(1);
});

test('a hold ends when its modal closes under the finger', async () => {
  await render(<App outer />);
  await run(() => toast('Saved', { id: 'a', position: 'center' }));
  await touch('Saved');
  await wait(9000);
  await screen.rerender(<App />);
  await expectToCloseIn(4000, 'a');
});

test('a portal does nothing on iOS, where the overlay is above modals', async () => {
  await render(<App outer overlay />);
  await run(() => toast('Saved'));
  expect(placeOf('Saved')).toBe(isIos ? 'root' : 'outer');
});

test('with no host a toast waits, and of two Toasters the last one draws', async () => {
  toast('Early', { id: 'a' });
  await wait(10_000);
  await render(
    <>
      <Toaster maxWidth={200} />
      <Toaster maxWidth={250} />
    </>,
  );
  await layOut();
  expect(cardBox('Early').width).toBeGreaterThan(200);
  await expectToCloseIn(4000, 'a');
});
