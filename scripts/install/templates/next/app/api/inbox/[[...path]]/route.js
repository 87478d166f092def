// The service that the inbox's sample talks to. The check reads /log, and posts a push to /events.
const items = [
  { id: 'shipped', title: 'Shipped', createdAt: Date.now() - 60_000 },
  { id: 'paid', title: 'Paid', createdAt: Date.now() - 120_000 },
];
const read = [];
const listeners = new Set();

const send = (listener, text) => listener.enqueue(new TextEncoder().encode(`${text}\n\n`));

function pageAt(index) {
  return Response.json({
    items: [{ ...items[index], read: read.includes(items[index].id) }],
    next: index + 1 < items.length ? String(index + 1) : undefined,
    unread: items.length - read.length,
  });
}

function events() {
  let listener;
  const stream = new ReadableStream({
    start(controller) {
      listeners.add((listener = controller));
      send(listener, ': open');
    },
    cancel: () => listeners.delete(listener),
  });
  return new Response(stream, { headers: { 'Content-Type': 'text/event-stream' } });
}

export function GET({ nextUrl: { pathname, searchParams } }) {
  if (pathname.endsWith('/events')) return events();
  if (pathname.endsWith('/log')) {
    const serverFetches = globalThis.serverFetches.filter((url) => url.includes('/api/inbox'));
    return Response.json({ read, listeners: listeners.size, serverFetches });
  }
  return pageAt(Number(searchParams.get('cursor')));
}

export async function POST(request) {
  const body = await request.json();
  if (request.nextUrl.pathname.endsWith('/changes')) read.push(...body.read);
  else listeners.forEach((listener) => send(listener, `data: ${JSON.stringify(body)}`));
  return new Response(null, { status: 204 });
}
