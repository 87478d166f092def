import { setTimeout as wait } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { test } from './user';

const LIGHT = { fill: 'rgb(255, 255, 255)', color: 'rgb(24, 24, 27)' };
const DARK = { fill: 'rgb(34, 34, 38)', color: 'rgb(250, 250, 250)' };

const showUndo = () =>
  void toast('Deleted', {
    action: { label: 'Undo', onPress: () => log.push('undo') },
    onClose: (reason) => log.push(reason),
  });

function showEveryType(props: object) {
  mount({ ...props, layout: 'list', max: 5 });
  toast.loading('Uploading', { progress: 0.6 });
  toast.warning('Almost full', { closeButton: true });
  toast.error('Failed', { action: { label: 'Retry' }, cancel: { label: 'Later' } });
  toast.success('Saved', { description: 'Three rows were changed.' });
  toast('Plain', { action: { label: 'Undo' } });
}

test('a toast shows at the top, and times out', async ({ user }) => {
  await user.run(() => void toast.success('Saved', { id: 'a', description: 'To the team' }));
  const card = await user.see('Saved');
  await user.takePicture('show');
  expect(card).toMatchObject({ top: 8, width: 420, isOnTop: true, ...LIGHT });
  expect(card.center.x).toBeCloseTo(await user.run(() => innerWidth / 2), 0);

  await user.run(() => void toast.success('Saved', { id: 'a', duration: 300 }));
  await expect.poll(user.countToasts).toBe(0);
});

test('a stack is folded, and hover opens it', async ({ user }) => {
  await user.run(() => ['One', 'Two', 'Three'].forEach((title) => toast.info(title)));
  const front = await user.see('Three');
  const folded = await user.see('Two');
  await user.takePicture('stack');
  expect(folded.isOnTop).toBe(false);
  expect(folded.width).toBeLessThan(front.width);
  expect(folded.bottom).toBeGreaterThan(front.bottom);

  await user.moveMouse(front.center);
  await expect.poll(async () => (await user.see('Two')).top).toBeCloseTo(front.bottom + 8, 0);
  await user.takePicture('hover');
  expect(await user.see('One')).toMatchObject({ width: 420, isOnTop: true });
});

test('hover stops the time until the mouse leaves', async ({ user }) => {
  await user.run(() => void toast('Saved', { id: 'a' }));
  await user.moveMouse((await user.see('Saved')).center);
  await user.run(() => void toast('Saved', { id: 'a', duration: 300 }));
  await wait(1500);
  expect(await user.run(() => toast.isActive('a'))).toBe(true);
  await user.moveMouse({ x: 5, y: 400 });
  await expect.poll(user.countToasts).toBe(0);
});

test('a swipe closes a toast without pressing it', async ({ user }) => {
  await user.run(
    () => void toast('Saved', { onPress() {}, onClose: (reason) => log.push(reason) }),
  );
  const { right, center } = await user.see('Saved');
  await user.drag({ x: right - 8, y: center.y }, -160);
  await expect.poll(user.countToasts).toBe(0);
  expect(await user.log()).toEqual(['swipe']);
});

test('a swipe can start on text that cannot be selected', async ({ user }) => {
  await user.run(() => {
    const title = h('span', { style: { userSelect: 'none', WebkitUserSelect: 'none' } }, 'Saved');
    toast(title, { onClose: (reason) => log.push(reason) });
  });
  const { left, center } = await user.see('Saved');
  await user.drag({ x: left + 30, y: center.y }, 160);
  await expect.poll(user.log).toEqual(['swipe']);
});

test('a click runs an action', async ({ user }) => {
  await user.run(showUndo);
  await user.click('Undo');
  await expect.poll(user.countToasts).toBe(0);
  expect(await user.log()).toEqual(['undo', 'action']);
});

test('the hotkey, Tab and Enter run an action, and focus comes back', async ({ user }) => {
  await user.run(() => mount({ children: h('button', { autoFocus: true }, 'App') }));
  await user.run(showUndo);
  await user.see('Deleted');
  await user.pressKeys('Alt', 't');
  await expect.poll(user.focusedText).toMatch(/^Deleted/);
  await user.pressKeys('Tab');
  await expect.poll(user.focusedText).toBe('Undo');
  await user.takePicture('hotkey');
  await user.pressKeys('Enter');
  await expect.poll(user.log).toEqual(['undo', 'action']);
  await expect.poll(user.focusedText).toBe('App');
});

test('above a modal dialog, a click and Escape reach only the toast', async ({ user }) => {
  await user.run(showUndo);
  await user.run(() => {
    const dialog = document.createElement('dialog');
    dialog.innerHTML = '<button>Inside</button>';
    dialog.style.cssText = 'width: 90vw; height: 90vh; transform: scale(0.9); overflow: hidden';
    document.body.appendChild(dialog).showModal();
  });
  expect(await user.see('Deleted')).toMatchObject({ top: 8, width: 420, isOnTop: true });
  await user.takePicture('dialog');
  await user.click('Undo');
  await expect.poll(user.countToasts).toBe(0);

  await user.run(showUndo);
  await user.see('Deleted');
  await user.pressKeys('Alt', 't');
  await user.pressKeys('Escape');
  await expect.poll(user.log).toEqual(['undo', 'action', 'close']);
  expect(await user.run(() => document.querySelector('dialog').open)).toBe(true);
});

for (const [theme, look] of [
  ['light', LIGHT],
  ['dark', DARK],
] as const) {
  test(`the ${theme} theme, plain and tinted`, async ({ user }) => {
    await user.run(showEveryType, { theme, tinted: true });
    expect(await user.see('Plain')).toMatchObject(look);
    await user.takePicture(theme);
    expect([look.fill, 'rgba(0, 0, 0, 0)']).not.toContain((await user.see('Failed')).fill);
    expect((await user.see('Undo')).color).toBe(look.fill);
  });
}

test('the system theme follows a page that turns dark', async ({ user }) => {
  await user.run(() => void toast('Saved'));
  expect(await user.see('Saved')).toMatchObject(LIGHT);
  await user.run(() => void (document.documentElement.style.colorScheme = 'dark'));
  await expect.poll(() => user.see('Saved')).toMatchObject(DARK);
});
