import { openDomPage } from '../../domPage';
import { expect, setUp, test } from '../../stage';

async function openInbox(page) {
  await openDomPage(page);
  await setUp(page);
  await page.evaluate(() => (window.inbox = melba.createInbox()).flush());
  return () =>
    page.evaluate(() => inbox.getState().items.map(({ id, read }) => id + (read ? '' : '*')));
}

test('an inbox in localStorage outlives a reload', async ({ page }) => {
  await openInbox(page);
  await page.evaluate(() => {
    ['a', 'b'].forEach((id) => inbox.add({ id, title: id }));
    inbox.markRead('a');
  });
  expect(await (await openInbox(page))()).toEqual(['b*', 'a']);
});

test("two tabs see each other's changes, and keep them all", async ({ page, context }) => {
  const other = await context.newPage();
  const lists = [await openInbox(page), await openInbox(other)];
  await page.evaluate(() => ['a', 'b', 'c'].forEach((id) => inbox.add({ id, title: id })));
  await expect.poll(lists[1]).toEqual(['c*', 'b*', 'a*']);

  const burst = async ([name, verb, id]) => {
    inbox[verb](id);
    for (let index = 0; index < 30; index++) {
      inbox.add({ id: name + index, title: name });
      await new Promise((resolve) => setTimeout(resolve));
    }
  };
  await Promise.all([
    page.evaluate(burst, ['x', 'remove', 'a']),
    other.evaluate(burst, ['y', 'markRead', 'b']),
  ]);
  for (const list of lists) {
    await expect.poll(list).toHaveLength(62);
    await expect.poll(async () => (await list()).slice(-2)).toEqual(['c*', 'b']);
  }
});

test('a full localStorage is reported, and the write lands once there is room', async ({
  page,
  stage,
}) => {
  await page.evaluate(() => {
    for (let size = 2 ** 22, key = 0; size > 8; key++) {
      try {
        localStorage.setItem(`filler${key}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    melba.createInbox({ onError: ({ name }) => log.push(name) }).add({ title: 'Kept' });
  });
  await expect.poll(stage.log).toContain('QuotaExceededError');
  await page.evaluate(() => localStorage.removeItem('filler0'));
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('melba.inbox')), { timeout: 20_000 })
    .toContain('Kept');
});

test('an inbox of 3 MB from the first release opens whole in localStorage, and changes', async ({
  page,
}) => {
  await openInbox(page);
  await page.evaluate(() => {
    const item = (_, id) => ({
      id,
      type: 'info',
      title: 'x'.repeat(6000),
      read: true,
      createdAt: id,
      stamps: [id, id, id],
    });
    localStorage['melba.inbox'] = JSON.stringify({
      version: 1,
      items: Array.from({ length: 499 }, item),
      removed: [],
    });
  });
  await openInbox(page);
  await page.evaluate(() => (inbox.add({ id: 'new', title: 'New' }), inbox.flush()));
  expect(await (await openInbox(page))()).toHaveLength(500);
  expect(await page.evaluate(() => JSON.parse(localStorage['melba.inbox']).version)).toBe(1);
});

test("a tab that is still open does not give its user's items to the next", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  const lists = [await openInbox(page), await openInbox(other)];
  await page.evaluate(() => inbox.add({ id: 'private', title: 'Private' }));
  await expect.poll(lists[1]).toEqual(['private*']);
  await other.evaluate(() => {
    localStorage.clear();
    inbox.add({ id: 'next', title: 'Next' });
  });
  for (const list of lists) await expect.poll(list).toEqual(['next*']);
  await page.evaluate(() => inbox.flush());
  expect(await other.evaluate(() => localStorage['melba.inbox'])).not.toContain('Private');
});

test.describe('system notifications', () => {
  async function prepare(page, setting) {
    const session = await page.context().newCDPSession(page);
    const { targetInfo } = await session.send('Target.getTargetInfo');
    const { browserContextId } = targetInfo;
    const permission = { name: 'notifications' };
    await session.send('Browser.setPermission', { permission, setting, browserContextId });
    const isSet = await page.evaluate((wanted) => Notification.permission === wanted, setting);
    // Where `.ci/run` has found a full Chromium, nothing may be skipped.
    test.skip(!isSet && !process.env.FULL_CHROMIUM, 'A headless shell denies all notifications.');
    await page.evaluate(() => {
      // The real constructor still runs. This only keeps hold of what it makes.
      window.made = [];
      window.Notification = new Proxy(Notification, {
        construct: (Real, args) => made[made.push(new Real(...args)) - 1],
      });
      window.inbox = melba.createInbox();
      window.notify = melba.createNotifier({ inbox, system: melba.webNotifications() });
    });
  }

  const send = () =>
    notify(
      {
        id: 'a',
        title: 'Shipped',
        description: 'Friday',
        duration: 0,
        onPress: () => log.push('a'),
      },
      { to: ['inbox', 'system'] },
    );

  test('granted: one is shown, and a press on it reads the item', async ({ page, stage }) => {
    await prepare(page, 'granted');
    expect(await page.evaluate(() => notify.requestPermission())).toBe(true);
    expect(await page.evaluate(send)).toEqual({ id: 'a', delivered: ['inbox', 'system'] });
    const shown = await page.evaluate(() => {
      const [{ title, body, requireInteraction }] = made;
      made[0].dispatchEvent(new Event('click'));
      return [title, body, requireInteraction, inbox.getState().unread];
    });
    expect(shown).toEqual(['Shipped', 'Friday', true, 0]);
    expect(await stage.log()).toEqual(['a']);
    await expect(stage.cards).toHaveCount(0);
  });

  test('denied: the message becomes a toast', async ({ page, stage }) => {
    await prepare(page, 'denied');
    expect(await page.evaluate(() => notify.requestPermission())).toBe(false);
    expect((await page.evaluate(send)).delivered).toEqual(['toast', 'inbox']);
    await page.getByText('Shipped').click();
    expect(await page.evaluate(() => [made.length, inbox.getState().unread])).toEqual([0, 0]);
    expect(await stage.log()).toEqual(['a']);
  });

  const WORKER_ONLY = {
    'Chrome on Android': () => {
      const construct = () => {
        throw new TypeError('Illegal constructor');
      };
      window.Notification = new Proxy(Notification, { construct });
    },
    'an iOS home-screen app': () =>
      void Object.defineProperties(navigator, {
        standalone: { value: true },
        maxTouchPoints: { value: 5 },
      }),
  };

  for (const [name, imitate] of Object.entries(WORKER_ONLY)) {
    test(`posing as ${name}: only a service worker shows one`, async ({ page, stage }) => {
      await prepare(page, 'granted');
      await page.evaluate(imitate);
      expect((await page.evaluate(send)).delivered).toEqual(['toast', 'inbox']);

      // The worker of docs/notifications.md, but told of the press by a message.
      const body = `onmessage = async ({ source }) => {
      const [notification] = await registration.getNotifications();
      source.postMessage(notification.data);
    }`;
      await page
        .context()
        .route('**/worker.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
      await page.evaluate(async () => {
        await navigator.serviceWorker.register('/worker.js');
        window.worker = (await navigator.serviceWorker.ready).active;
      });
      expect((await page.evaluate(send)).delivered).toEqual(['inbox', 'system']);
      await page.evaluate(() => worker.postMessage('press'));
      await expect.poll(stage.log).toEqual(['a']);
    });
  }
});
