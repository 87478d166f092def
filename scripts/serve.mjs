import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves a folder to this machine only. Port 0 takes any free port. */
export async function serve(folder, port = 0) {
  // `dev` reads the disk on each request, so that a new export shows without a restart.
  const server = createServer(sirv(folder, { dev: true })).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
