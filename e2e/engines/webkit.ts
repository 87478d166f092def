import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import { WINDOW, type Driver } from './driver';
import { pathOf } from './install';

const KEYS = { Alt: '\uE00A', Enter: '\uE006', Escape: '\uE00C', Tab: '\uE004', t: 't' };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK on a virtual screen, over plain WebDriver. */
export async function webkit(): Promise<Driver> {
  const port = await freePort();
  // In a process group of their own, the screen, the driver and the browser end together.
  const server = spawn(pathOf('Xvfb'), ['-a', pathOf('WebKit'), `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => process.kill(-server.pid!);
  process.once('exit', stop);

  async function request(method: string, path: string, body?: object) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => request('GET', '/status')).toPass({ timeout: 30_000 });
  const { sessionId, capabilities } = await request('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  const post = (path: string, body: object) => request('POST', session + path, body);
  const act = (type: 'pointer' | 'key', ...actions: object[]) =>
    post('/actions', { actions: [{ id: type, type, actions }] });
  await post('/window/rect', WINDOW);

  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    open: (url) => post('/url', { url }),
    evaluate: (script, argument) =>
      post('/execute/sync', {
        script: `return (${script})(...arguments)`,
        args: argument === undefined ? [] : [argument],
      }),
    moveMouse: ({ x, y }) =>
      act('pointer', { type: 'pointerMove', x: Math.round(x), y: Math.round(y) }),
    pressMouse: () => act('pointer', { type: 'pointerDown', button: 0 }),
    releaseMouse: () => act('pointer', { type: 'pointerUp', button: 0 }),
    pressKeys: (...keys) =>
      act(
        'key',
        ...keys.map((key) => ({ type: 'keyDown', value: KEYS[key] })),
        ...keys.toReversed().map((key) => ({ type: 'keyUp', value: KEYS[key] })),
      ),
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    async close() {
      await request('DELETE', session);
      process.off('exit', stop);
      stop();
    },
  };
}
