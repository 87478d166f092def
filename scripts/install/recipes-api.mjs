// A real server for the recipes' requests. It answers nothing until a check tells it how.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';

const HEADERS = { 'access-control-allow-origin': '*', 'cache-control': 'no-store' };

export async function startApi() {
  const seen = [];
  const waiting = [];
  const server = createServer((request, response) => {
    if (request.method === 'OPTIONS') return response.writeHead(204, HEADERS).end();
    seen.push(request.url);
    // With a new connection for each request, Chromium does not resend one that was dropped.
    response.shouldKeepAlive = false;
    waiting.push({ request, response });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  /** Waits for the next request to a path. Its body is not read until it is answered. */
  async function next(path) {
    const indexOf = () => waiting.findIndex(({ request }) => request.url === path);
    await expect.poll(indexOf, { message: `a request to ${path}`, timeout: 15_000 }).not.toBe(-1);
    const [{ request, response }] = waiting.splice(indexOf(), 1);
    /** Reads the rest of the body, and tells whether the client sent all of it. */
    const read = () =>
      new Promise((resolve) => {
        if (request.destroyed) resolve(request.complete);
        request.on('close', () => resolve(request.complete)).resume();
      });
    return {
      read,
      drop: () => request.socket.destroy(),
      async answer(status) {
        await read();
        response.writeHead(status, HEADERS).end('Done');
      },
    };
  }

  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    seen,
    next,
    answer: async (path, status) => (await next(path)).answer(status),
    close: () => server.close().closeAllConnections(),
  };
}
