/** We are not told when a notification is gone, so without a limit the maps would only grow. */
const MAX_ENTRIES = 500;

/** Sets an entry as the newest, and deletes the oldest if the map is then over its limit. */
export function remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
  map.delete(key);
  map.set(key, value);
  if (map.size > MAX_ENTRIES) map.delete(map.keys().next().value!);
}
