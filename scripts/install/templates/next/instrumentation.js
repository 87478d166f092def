// Lists what the server itself fetches. A relative URL fails there, so no route would hear of it.
export function register() {
  const { fetch } = globalThis;
  globalThis.serverFetches = [];
  globalThis.fetch = (resource, init) => {
    globalThis.serverFetches.push(resource.url ?? String(resource));
    return fetch(resource, init);
  };
}
