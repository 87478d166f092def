/** The check starts a server on a free port, and sets `apiOrigin` before the page loads. */
export const apiUrl = (path) => `${globalThis.apiOrigin}/${path}`;

export async function ask(path, init) {
  const response = await fetch(apiUrl(path), init);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.text();
}
