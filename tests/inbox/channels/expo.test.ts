import { expect, test, vi } from 'vitest';
import { expoNotifications } from '../../../src/inbox/channels/expoNotifications';
import { forgetWarnings } from '../../../src/toast/core/report';

const MESSAGE = { id: 'order', title: 'Shipped', stays: false };

const responseTo = (identifier, data) => ({
  notification: { request: { identifier, content: { data } } },
});
const settled = () => new Promise((resolve) => setTimeout(resolve));

function setup(overrides = {}, options = undefined) {
  const expo = {
    getPermissionsAsync: async () => ({ granted: true }),
    requestPermissionsAsync: async () => ({ granted: true }),
    scheduleNotificationAsync: vi.fn(async () => 'id'),
    addNotificationResponseReceivedListener: vi.fn(),
    ...overrides,
  };
  const system = expoNotifications(expo, options);
  const pressed = [];
  system.watchPresses((id) => pressed.push(id));
  const [[press]] = expo.addNotificationResponseReceivedListener.mock.calls;
  return { expo, system, press, pressed };
}

test.each([
  [{ channelId: 'orders' }, { channelId: 'orders' }],
  [{}, null],
  [undefined, null],
])('with the options %j the trigger is %j', async (options, trigger) => {
  const { expo, system } = setup({}, options);
  await system.show(MESSAGE);
  expect(expo.scheduleNotificationAsync.mock.calls).toMatchObject([[{ trigger }]]);
});

test.each(['order', '007', '7', 7])(
  'a press that has lost its data finds the id %j',
  async (id) => {
    const { expo, system, press, pressed } = setup({}, { channelId: 'orders' });
    await system.show({ ...MESSAGE, id });
    const [[{ identifier }]] = expo.scheduleNotificationAsync.mock.calls;
    press(responseTo(identifier, null));
    expect(pressed).toContain(id);
    expect(pressed.map(String)).toEqual(pressed.map(() => identifier));
  },
);

test("a press on one of the app's own notifications is not ours", () => {
  const withChannel = setup({}, { channelId: 'orders' });
  withChannel.press(responseTo('order', { from: 'elsewhere' }));
  const without = setup();
  without.press(responseTo('order', null));
  expect([withChannel.pressed, without.pressed]).toEqual([[], []]);
});

test('the press that started the app is heard where only the async call exists', async () => {
  const { pressed } = setup({
    getLastNotificationResponseAsync: async () => responseTo('7', { melbaId: 7 }),
  });
  await settled();
  expect(pressed).toEqual([7]);
});

test('where both calls exist it is heard once, and at once', async () => {
  const response = responseTo('7', { melbaId: 7 });
  const { pressed } = setup({
    getLastNotificationResponse: () => response,
    getLastNotificationResponseAsync: async () => response,
  });
  expect(pressed).toEqual([7]);
  await settled();
  expect(pressed).toEqual([7]);
});

test.each([
  ['finds none', { getLastNotificationResponseAsync: async () => null }],
  ['rejects', { getLastNotificationResponseAsync: () => Promise.reject(new Error('The web')) }],
  ['throws', { getLastNotificationResponse: () => JSON.parse('') }],
])('when asking for that press %s, later ones are still heard', async (_, overrides) => {
  const { press, pressed } = setup(overrides);
  await settled();
  press(responseTo('7', { melbaId: 7 }));
  expect(pressed).toEqual([7]);
});

async function contentFor(message) {
  const { expo, system } = setup();
  expect(await system.show({ ...MESSAGE, ...message })).toBe(true);
  return expo.scheduleNotificationAsync.mock.lastCall[0].content;
}

test('a notification asks for the default sound', async () => {
  expect((await contentFor({})).sound).toBe(true);
});

test('data reaches Expo as JSON would keep it', async () => {
  const { data } = await contentFor({ data: { order: 41, at: new Date(0), open() {} } });
  expect(data.data).toStrictEqual({ order: 41, at: '1970-01-01T00:00:00.000Z' });
});

const cycle = { order: 41 };
cycle.self = cycle;

test.each([
  ['a cycle', cycle],
  ['a bigint', { order: 41n }],
  ['only a function', () => {}],
])('data with %s is left out with a warning, and the notification is shown', async (_, data) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  forgetWarnings();
  expect(Object.keys((await contentFor({ data })).data)).toEqual(['melbaId', 'melbaOwner']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('JSON')]]);
  warn.mockRestore();
});
