import { describe, expect, test } from 'vitest';
import { createNotifier, expoNotifications } from '../../../src/entries/notify';
import { createStorage } from '../core/storage';
import { BOTH, createPhone, logIn } from './phone';

const settled = () => new Promise((resolve) => setTimeout(resolve));

describe.each(['sync', 'async'])('the last press, read by the %s call,', (call) => {
  async function setup() {
    const phone = createPhone();
    if (call === 'async') {
      const read = phone.expo.getLastNotificationResponse;
      delete phone.expo.getLastNotificationResponse;
      phone.expo.getLastNotificationResponseAsync = async () => read();
    }
    const user = logIn(phone);
    await user.notify({ id: 1, title: 'Shipped' }, BOTH);
    await user.inbox.flush();

    /** Makes one more notifier for the user's inbox, and returns the unread count after that. */
    async function listen(system = expoNotifications(phone.expo)) {
      const notify = createNotifier({ inbox: user.inbox, system, toast: user.toast });
      await settled();
      notify.close();
      return user.inbox.getState().unread;
    }
    return { ...user, phone, listen };
  }

  test('is not acted on again by a notifier that is made after it', async () => {
    const { phone, inbox, toast, listen } = await setup();
    phone.press(phone.shown[0]);
    inbox.markUnread(1);
    toast('Delivered', { id: 1 });
    expect([await listen(), toast.isActive(1)]).toEqual([1, true]);
  });

  test.each(['the same', 'a new'])('is acted on once, with %s channel', async (which) => {
    const { phone, inbox, notify, listen } = await setup();
    notify.close();
    phone.press(phone.shown[0]);
    const system = expoNotifications(phone.expo);
    expect(await listen(system)).toBe(0);
    inbox.markUnread(1);
    expect(await listen(which === 'a new' ? undefined : system)).toBe(1);
  });

  test('reaches its owner after other notifiers have heard of it', async () => {
    const { phone, notify, listen } = await setup();
    notify.close();
    logIn(phone, createStorage(), { key: 'before' });
    phone.press(phone.shown[0]);
    logIn(phone, createStorage(), { key: 'after' });
    await settled();
    expect(await listen()).toBe(0);
  });

  test('is not used up by a notifier whose inbox is closed', async () => {
    const { phone, inbox, storage } = await setup();
    await inbox.close();
    phone.press(phone.shown[0]);
    const next = logIn(phone, storage);
    await settled();
    await next.inbox.flush();
    expect(next.titles()).toEqual(['Shipped']);
  });

  test('that names no owner reaches each inbox once', async () => {
    const { phone, inbox, notify, listen } = await setup();
    notify.close();
    phone.press({ identifier: '1', content: { data: { melbaId: 1 } } });
    createNotifier({ system: expoNotifications(phone.expo) });
    logIn(phone, createStorage(), { key: 'other' });
    await settled();
    expect(await listen()).toBe(0);
    inbox.markUnread(1);
    expect(await listen()).toBe(1);
  });

  test('counts if it is on a later notification with the same id', async () => {
    const { phone, notify, listen } = await setup();
    phone.press(phone.shown[0]);
    await notify({ id: 1, title: 'Delivered' }, BOTH);
    notify.close();
    phone.press(phone.shown[1]);
    expect(await listen()).toBe(0);
  });

  test('counts if only its date tells it from the one before', async () => {
    const { phone, inbox, notify, listen } = await setup();
    const request = { identifier: '1', content: { data: { melbaId: 1 } } };
    phone.press(request, 1);
    inbox.markUnread(1);
    notify.close();
    phone.press(request, 2);
    expect(await listen()).toBe(0);
  });

  test('does not hide a second press on the same notification', async () => {
    const { phone, inbox } = await setup();
    phone.press(phone.shown[0]);
    inbox.markUnread(1);
    phone.press(phone.shown[0]);
    expect(inbox.getState().unread).toBe(0);
  });
});

test('of two notifiers for one inbox, the later one still gets to run its onPress', async () => {
  const phone = createPhone();
  const { inbox, onPress } = logIn(phone);
  const notify = createNotifier({ inbox, system: expoNotifications(phone.expo) });
  await notify({ title: 'Shipped', onPress }, BOTH);
  phone.press(phone.shown[0]);
  expect(onPress).toHaveBeenCalledOnce();
});
